package beambook.kind.beam.figure;

import beambook.algebra.Real;
import java.util.List;

/** A length cut out of the beam, with its loads and the forces on its ends. */
public record BeamPiece(Real from, Real to, List<LabelledLoad> loads) {}
