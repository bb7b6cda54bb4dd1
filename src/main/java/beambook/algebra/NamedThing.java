package beambook.algebra;

/** Something that a sentence refers to by a letter, such as the point A. */
public interface NamedThing {
    String name();
}
