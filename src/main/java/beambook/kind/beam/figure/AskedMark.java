package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;

/** A value that the problem asks for, to be written with its name on its diagram. The place may be anywhere. */
public record AskedMark(Response response, Real at, Side side, Expr name) {}
