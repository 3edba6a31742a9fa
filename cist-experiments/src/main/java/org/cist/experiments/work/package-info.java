/**
 * A refutation that can be stopped, resumed and shared out. {@link
 * org.cist.experiments.work.FolderSolver} is the entrance.
 */
package org.cist.experiments.work;
