/** The counting search on given parts of a refutation, for those who keep the parts themselves. */
package org.cist.solver.counting;
