package org.cist.solver;

import java.util.List;
import org.cist.core.refutation.OpenPart;
import org.cist.core.refutation.Steps;

/**
 * What the counting search has made of an open part in one go.
 *
 * @param name that part's name
 * @param steps its list, not yet checked
 * @param left the parts that the list names, the deepest first
 */
public record Slice(String name, Steps steps, List<OpenPart> left) {}
