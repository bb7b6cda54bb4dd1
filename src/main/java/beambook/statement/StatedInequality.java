package beambook.statement;

import beambook.algebra.Chain;

/** An inequality under {@code assume}, as the author wrote it. */
public record StatedInequality(Stated left, Chain.Relation relation, Stated right) {}
