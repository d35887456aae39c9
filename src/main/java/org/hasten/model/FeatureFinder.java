package org.hasten.model;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gathers a problem's features in the one pass that builds its jobs. */
final class FeatureFinder {
  private final SettingValues settings;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final Set<String> jobFamilies = new HashSet<>();
  private double lastExponent = Double.NaN;
  private boolean getsResource;

  FeatureFinder(SettingValues settings) {
    this.settings = settings;
  }

  void add(JobDraft draft, Job job) {
    for (JobField field = draft.firstGiven(); field != null; field = draft.givenAfter(field)) {
      addAll(field.featuresOf(job));
    }
    if (job.setupWorkload() > 0) {
      addExponent(settings.get(Setting.EXPONENT));
    }
    if (job.workload() > 0) {
      addExponent(job.exponent());
    }
    if (!job.family().isEmpty()) {
      jobFamilies.add(job.family());
    }
    getsResource |= job.takesResource() || job.minResource() > 0;
  }

  /** The features of the jobs and of these. Those of the goal are left out, since it can change. */
  Set<Feature> with(Precedence precedence, Shop shop, Measure minimize) {
    List<Machine> machines = shop.machines();
    addIf(!precedence.isEmpty(), Feature.PRECEDENCE);
    addIf(
        machines.size() > 1 || machines.get(0).startTime() != settings.startTime(),
        Feature.MACHINES);
    addIf(!jobFamilies.isEmpty() && changeoversTakeTime(shop), Feature.CHANGEOVERS);
    addIf(getsResource && settings.get(Setting.RESOURCE_STEP) > 0, Feature.WHOLE_STEPS);
    addIf(minimize != Measure.MAKESPAN, Feature.MEASURES);
    return features;
  }

  private boolean changeoversTakeTime(Shop shop) {
    Set<String> before = new HashSet<>(jobFamilies);
    shop.machines().forEach(machine -> before.add(machine.family()));
    before.remove("");
    long pairsAtDefault = (before.size() - 1L) * jobFamilies.size();
    for (Changeover changeover : shop.changeovers()) {
      if (before.contains(changeover.from()) && jobFamilies.contains(changeover.to())) {
        if (changeover.time() > 0) {
          return true;
        }
        pairsAtDefault -= changeover.from().equals(changeover.to()) ? 0 : 1;
      }
    }
    return pairsAtDefault > 0 && settings.get(Setting.CHANGEOVER_TIME) > 0;
  }

  private void addExponent(double exponent) {
    addIf(lastExponent > 0 && lastExponent != exponent, Feature.MIXED_EXPONENTS);
    lastExponent = exponent;
  }

  private void addAll(Set<Feature> found) {
    if (!found.isEmpty()) {
      features.addAll(found);
    }
  }

  private void addIf(boolean present, Feature feature) {
    if (present) {
      features.add(feature);
    }
  }
}
