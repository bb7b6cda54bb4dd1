package beambook.kind.beam.working;

import beambook.algebra.Chain;
import beambook.text.Text;

/** An asked equation of the elastic curve, as the page has boxed it. */
public record CurveLine(BeamStretch stretch, Chain chain, Text note) {}
