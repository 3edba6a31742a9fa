/** Files: certificates, graphs and drawings. */
package org.cist.io;
