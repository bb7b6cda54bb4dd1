package beambook.kind.section.model;

/** The kinds of stress that a section is checked for. */
public enum StressType {
    TENSILE,
    COMPRESSIVE,
    SHEAR
}
