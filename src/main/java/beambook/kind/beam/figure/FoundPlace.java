package beambook.kind.beam.figure;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.Response;

/** A distance that the solution has found under a letter, to be dimensioned on a response's diagram. */
public record FoundPlace(Response response, Real origin, Real at, Letter name) {}
