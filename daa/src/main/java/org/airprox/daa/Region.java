package org.airprox.daa;

/** The colour of a band. NONE to NEAR rise in severity; RECOVERY leads back to well clear. */
public enum Region {
  NONE,
  FAR,
  MID,
  NEAR,
  RECOVERY
}
