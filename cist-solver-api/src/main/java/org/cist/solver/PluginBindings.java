package org.cist.solver;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.util.Modules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cist.core.internal.services.Services;
import org.cist.solver.linear.LinearSolver;

/** What the plugins have bound. A plugin that cannot load is left out, and the others work. */
final class PluginBindings {
  /**
   * Loaded by name, since it builds on this package; and not as a service, so that it survives a
   * merged jar that keeps only one list of services.
   */
  private static final String BUILT_IN = "org.cist.solver.internal.BuiltInPlugin";

  final Map<String, Provider<LinearSolver>> linear = new TreeMap<>();
  final Map<String, Provider<CistSolver>> direct = new TreeMap<>();
  final Map<String, Provider<LinearFormulation>> formulations = new LinkedHashMap<>();
  final List<String> faults = new ArrayList<>();

  void installBuiltIn(Solvers owner) {
    direct.put(Solvers.AUTO, () -> owner.solver(Solvers.AUTO));
    try {
      install(
          Class.forName(BUILT_IN).asSubclass(SolverPlugin.class).getConstructor().newInstance(),
          owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cist-solver-api lacks " + BUILT_IN, e);
    }
  }

  void installPlugins(Solvers owner) {
    faults.addAll(
        Services.load(SolverPlugin.class, "a solver plugin", plugin -> install(plugin, owner)));
  }

  /** Each plugin has its own injector, so that one's errors cannot stop another. */
  private void install(SolverPlugin plugin, Solvers owner) {
    Injector injector =
        Guice.createInjector(
            Modules.override(binder -> binder.bind(Solvers.class).toInstance(owner)).with(plugin),
            binder -> {
              MapBinder.newMapBinder(binder, String.class, LinearSolver.class);
              MapBinder.newMapBinder(binder, String.class, CistSolver.class);
              MapBinder.newMapBinder(binder, String.class, LinearFormulation.class);
            });
    Predicate<String> isSolver = id -> linear.containsKey(id) || direct.containsKey(id);
    add(
        plugin,
        injector.getInstance(new Key<Map<String, Provider<LinearSolver>>>() {}),
        linear,
        isSolver);
    add(
        plugin,
        injector.getInstance(new Key<Map<String, Provider<CistSolver>>>() {}),
        direct,
        isSolver);
    add(
        plugin,
        injector.getInstance(new Key<Map<String, Provider<LinearFormulation>>>() {}),
        formulations,
        id -> formulations.keySet().stream().anyMatch(id::equalsIgnoreCase));
  }

  private <T> void add(
      SolverPlugin plugin, Map<String, T> bound, Map<String, T> into, Predicate<String> taken) {
    bound.forEach(
        (id, value) -> {
          if (taken.test(id)) {
            faults.add(plugin.getClass().getName() + " binds the id '" + id + "', which is taken");
          } else {
            into.put(id, value);
          }
        });
  }
}
