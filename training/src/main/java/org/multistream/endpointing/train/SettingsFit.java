package org.multistream.endpointing.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.multistream.endpoint.detect.EndpointModel;
import org.multistream.endpoint.detect.Parameter;
import org.multistream.endpoint.detect.Settings;
import org.multistream.endpointing.evaluate.BoundaryScore;
import org.multistream.endpointing.evaluate.Measurement;
import org.multistream.endpointing.scenes.DevelopmentSets.SceneSet;
import org.multistream.endpointing.scenes.Scene;
import org.multistream.work.Parallel;

/**
 * Fits a detector's settings by coordinate descent over the values that each parameter offers, to
 * the least {@link DevelopmentScore#cost}.
 */
final class SettingsFit {
  private static final int SWEEPS = 5;

  /** A smaller gain is not worth leaving the paper's value for. */
  private static final double LEAST_GAIN = 0.02;

  private final EndpointModel model;
  private final List<SceneSet> sets;
  private final int threads;
  private Trial best;

  private record Trial(
      Settings settings, List<List<Measurement>> measured, DevelopmentScore score, double cost) {}

  SettingsFit(EndpointModel model, Settings start, List<SceneSet> sets, int threads) {
    this.model = model;
    this.sets = sets;
    this.threads = threads;
    best = trial(start, measure(start));
  }

  /** Fits the parameters that {@code wanted} accepts, and returns the best settings so far. */
  Settings fit(Predicate<Parameter> wanted) {
    List<Parameter> free =
        best.settings.detector().parameters().stream()
            .filter(p -> !p.search().isEmpty())
            .filter(wanted)
            .toList();
    List<Parameter> judged = free.stream().filter(p -> !p.measured()).toList();
    best = descend(best, judged, SWEEPS);
    for (Parameter parameter : free) {
      if (parameter.measured()) {
        walk(parameter, judged);
      }
    }
    best = descend(best, judged, SWEEPS);
    return best.settings;
  }

  /** Says how the best settings so far do. */
  String report() {
    return best.score.toString();
  }

  /** Measuring again is dear, so this steps to a neighbouring value for as long as that pays. */
  private void walk(Parameter parameter, List<Parameter> judged) {
    List<Double> values = parameter.search();
    double start = best.settings.number(parameter.name());
    List<Double> down = new ArrayList<>(values.stream().filter(v -> v < start).toList());
    Collections.reverse(down);
    for (List<Double> direction : List.of(values.stream().filter(v -> v > start).toList(), down)) {
      Trial before = best;
      for (double value : direction) {
        Settings settings = best.settings.with(parameter.name(), value);
        Trial trial = descend(trial(settings, measure(settings)), judged, 1);
        if (trial.cost > best.cost - LEAST_GAIN) {
          break;
        }
        best = trial;
      }
      if (best.cost < before.cost) {
        return;
      }
    }
  }

  private Trial descend(Trial from, List<Parameter> parameters, int sweeps) {
    Trial current = from;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double before = current.cost;
      for (Parameter parameter : parameters) {
        Settings base = current.settings;
        for (Trial trial :
            Parallel.map(
                parameter.search(),
                threads,
                v -> trial(base.with(parameter.name(), v), from.measured))) {
          current = trial.cost < current.cost - LEAST_GAIN ? trial : current;
        }
      }
      if (current.cost == before) {
        break;
      }
    }
    return current;
  }

  private List<List<Measurement>> measure(Settings settings) {
    return Parallel.map(
        sets,
        threads,
        set -> set.scenes().stream().map(s -> Measurement.of(model, settings, s.audio())).toList());
  }

  private Trial trial(Settings settings, List<List<Measurement>> measured) {
    List<List<BoundaryScore>> scores = new ArrayList<>();
    for (int s = 0; s < sets.size(); s++) {
      List<Scene> scenes = sets.get(s).scenes();
      List<Measurement> own = measured.get(s);
      scores.add(
          IntStream.range(0, scenes.size())
              .mapToObj(
                  i ->
                      BoundaryScore.of(
                          scenes.get(i).speech(),
                          own.get(i).segments(settings),
                          scenes.get(i).length(),
                          Scene.RATE))
              .toList());
    }
    DevelopmentScore score = new DevelopmentScore(sets, scores);
    return new Trial(settings, measured, score, score.cost(settings.detector().name()));
  }
}
