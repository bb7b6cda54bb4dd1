package beambook.draw;

import beambook.text.Text;
import java.util.List;

/**
 * A drawing: panels one under another on one horizontal scale.
 *
 * @param description what it shows, in plain words, for a reader who cannot see it
 */
public record Figure(Text caption, String description, List<Panel> panels) {}
