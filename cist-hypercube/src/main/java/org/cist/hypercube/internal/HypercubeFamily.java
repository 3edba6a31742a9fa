package org.cist.hypercube.internal;

import java.util.Optional;
import org.cist.core.Family;
import org.cist.core.FamilyArguments;
import org.cist.core.Network;
import org.cist.hypercube.Hypercube;

/** Names hypercubes. */
public final class HypercubeFamily implements Family {
  @Override
  public String id() {
    return "hypercube";
  }

  @Override
  public String usage() {
    return "hypercube:N";
  }

  @Override
  public Optional<String> notation(String arguments) {
    return Optional.of("Q_{" + arguments + "}");
  }

  @Override
  public Network graph(String arguments) {
    return new Hypercube(FamilyArguments.number(this, arguments, 0, Hypercube.MAX_DIMENSION));
  }
}
