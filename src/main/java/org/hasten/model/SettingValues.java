package org.hasten.model;

import java.util.Map;

/** The value of each {@link Setting}: the given one if it is in range, or else the default. */
@SuppressWarnings("EnumOrdinal") // Searches read these in their inner loops.
final class SettingValues {
  private final double[] values = new double[Setting.values().length];

  SettingValues(Map<Setting, Double> given) {
    for (Setting setting : Setting.values()) {
      double value = given.getOrDefault(setting, Double.NaN);
      values[setting.ordinal()] =
          setting.allows(value) ? value : setting.usual().orElse(Double.NaN);
    }
  }

  /** NaN where the setting has neither a value nor a default. */
  double get(Setting setting) {
    return values[setting.ordinal()];
  }

  double get(Setting setting, double otherwise) {
    return Double.isNaN(get(setting)) ? otherwise : get(setting);
  }

  double startTime() {
    return get(Setting.START_TIME);
  }
}
