package org.cist.dualcube.internal;

import java.util.Optional;
import org.cist.core.Family;
import org.cist.core.FamilyArguments;
import org.cist.core.Network;
import org.cist.dualcube.DualCube;

/** Names dual-cubes. */
public final class DualCubeFamily implements Family {
  @Override
  public String id() {
    return "dualcube";
  }

  @Override
  public String usage() {
    return "dualcube:N";
  }

  @Override
  public Optional<String> notation(String arguments) {
    return Optional.of("F_{" + arguments + "}");
  }

  @Override
  public Network graph(String arguments) {
    return new DualCube(FamilyArguments.number(this, arguments, 1, DualCube.MAX_DIMENSION));
  }
}
