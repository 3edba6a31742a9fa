/** Output files that replace an older one only when complete, and errors that name their cause. */
package org.cist.io.files;
