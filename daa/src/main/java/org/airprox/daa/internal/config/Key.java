package org.airprox.daa.internal.config;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The keys that belong to no alerter, with the value that DAIDALUS takes when one is left out. */
public enum Key {
  LOOKAHEAD_TIME(Kind.TIME, "180 s", Range.POSITIVE),
  LEFT_HDIR(Kind.ANGLE, "180 deg"),
  RIGHT_HDIR(Kind.ANGLE, "180 deg"),
  MIN_AIRSPEED(Kind.SPEED, "10 kt"),
  MIN_HS(Kind.SPEED, "10 kt"),
  MAX_HS(Kind.SPEED, "700 kt", Range.POSITIVE),
  MIN_VS(Kind.SPEED, "-6000 fpm", Range.ANY),
  MAX_VS(Kind.SPEED, "6000 fpm", Range.ANY),
  MIN_ALT(Kind.LENGTH, "100 ft"),
  MAX_ALT(Kind.LENGTH, "50000 ft", Range.POSITIVE),
  BELOW_RELATIVE_HS(Kind.SPEED, "0", Range.ANY),
  ABOVE_RELATIVE_HS(Kind.SPEED, "0", Range.ANY),
  BELOW_RELATIVE_VS(Kind.SPEED, "0", Range.ANY),
  ABOVE_RELATIVE_VS(Kind.SPEED, "0", Range.ANY),
  BELOW_RELATIVE_ALT(Kind.LENGTH, "0", Range.ANY),
  ABOVE_RELATIVE_ALT(Kind.LENGTH, "0", Range.ANY),
  STEP_HDIR(Kind.ANGLE, "1 deg", Range.POSITIVE),
  STEP_HS(Kind.SPEED, "5 kt", Range.POSITIVE),
  STEP_VS(Kind.SPEED, "100 fpm", Range.POSITIVE),
  STEP_ALT(Kind.LENGTH, "100 ft", Range.POSITIVE),
  HORIZONTAL_ACCEL(Kind.ACCELERATION, "2"),
  VERTICAL_ACCEL(Kind.ACCELERATION, "0.25 G"),
  TURN_RATE(Kind.TURN_RATE, "3 deg/s"),
  BANK_ANGLE(Kind.ANGLE, "0"),
  VERTICAL_RATE(Kind.SPEED, "500 fpm"),
  MIN_HORIZONTAL_RECOVERY(Kind.LENGTH, "0"),
  MIN_VERTICAL_RECOVERY(Kind.LENGTH, "0"),
  RECOVERY_HDIR(Kind.SWITCH, "true"),
  RECOVERY_HS(Kind.SWITCH, "true"),
  RECOVERY_VS(Kind.SWITCH, "true"),
  RECOVERY_ALT(Kind.SWITCH, "true"),
  CA_BANDS(Kind.SWITCH, "false"),
  CA_FACTOR(Kind.NUMBER, "0.1", Range.POSITIVE),
  HORIZONTAL_NMAC(Kind.LENGTH, "500 ft", Range.POSITIVE),
  VERTICAL_NMAC(Kind.LENGTH, "100 ft", Range.POSITIVE),
  RECOVERY_STABILITY_TIME(Kind.TIME, "3 s"),
  HYSTERESIS_TIME(Kind.TIME, "0"),
  PERSISTENCE_TIME(Kind.TIME, "0"),
  BANDS_PERSISTENCE(Kind.SWITCH, "false"),
  PERSISTENCE_PREFERRED_HDIR(Kind.ANGLE, "0"),
  PERSISTENCE_PREFERRED_HS(Kind.SPEED, "0"),
  PERSISTENCE_PREFERRED_VS(Kind.SPEED, "0"),
  PERSISTENCE_PREFERRED_ALT(Kind.LENGTH, "0"),
  ALERTING_M(Kind.WHOLE, "0"),
  ALERTING_N(Kind.WHOLE, "0"),
  HDIR_BANDS_BELOW_MIN_AS(Kind.WHOLE, "0", Range.ANY),
  OWNSHIP_CENTRIC_ALERTING(Kind.SWITCH, "true"),
  BANDS_ADD_TIME_TO_MANEUVER(Kind.SWITCH, "false"),
  CORRECTIVE_REGION(Kind.REGION, "NEAR"),
  ALERTERS(Kind.TEXT, ""),
  CONFLICT_CRIT(Kind.SWITCH, "false"),
  RECOVERY_CRIT(Kind.SWITCH, "false"),
  DTA_LOGIC(Kind.WHOLE, "0", Range.ANY),
  // From here on, keys tune features that are not implemented.
  DTA_LATITUDE(Kind.ANGLE, "0", Range.ANY),
  DTA_LONGITUDE(Kind.ANGLE, "0", Range.ANY),
  DTA_RADIUS(Kind.LENGTH, "0"),
  DTA_HEIGHT(Kind.LENGTH, "0"),
  DTA_ALERTER(Kind.WHOLE, "0"),
  H_POS_Z_SCORE(Kind.NUMBER, "0"),
  H_VEL_Z_SCORE_MIN(Kind.NUMBER, "0"),
  H_VEL_Z_SCORE_MAX(Kind.NUMBER, "0"),
  H_VEL_Z_DISTANCE(Kind.LENGTH, "0"),
  V_POS_Z_SCORE(Kind.NUMBER, "0"),
  V_VEL_Z_SCORE(Kind.NUMBER, "0"),
  CONTOUR_THR(Kind.ANGLE, "0");

  enum Range {
    ANY,
    NOT_NEGATIVE,
    POSITIVE
  }

  final Kind kind;
  final String fallback;
  final Range range;

  Key(Kind kind, String fallback) {
    this(kind, fallback, Range.NOT_NEGATIVE);
  }

  Key(Kind kind, String fallback, Range range) {
    this.kind = kind;
    this.fallback = fallback;
    this.range = range;
  }

  String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean inert() {
    return compareTo(DTA_LOGIC) > 0;
  }

  static @Nullable Key named(String text) {
    for (Key key : values()) {
      if (key.name().equalsIgnoreCase(text)) {
        return key;
      }
    }
    return null;
  }
}
