package beambook.site.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The list of the files in a site that beambook wrote, which are the only ones it may delete.
 *
 * @param checksums by address, those that a file may have if nobody has edited it. There are two while it is being
 *     replaced, and none in a list of the first format
 */
record SiteManifest(Map<String, Set<Long>> checksums) {
    static final SiteManifest EMPTY = new SiteManifest(Map.of());

    private static final String HEADER = "# Files written by beambook, with their checksums. It deletes no others.";
    private static final String FIRST_HEADER = "# Files written by beambook. It deletes no others.";

    /** Nothing if the list is missing or damaged. */
    static Optional<SiteManifest> read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (lines.isEmpty() || !List.of(HEADER, FIRST_HEADER).contains(lines.get(0))) {
            return Optional.empty();
        }
        Map<String, Set<Long>> checksums = new LinkedHashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] words = line.split(" ", -1);
            Set<Long> known = new HashSet<>();
            try {
                for (int i = 1; i < words.length; i++) {
                    known.add(Long.parseUnsignedLong(words[i], 16));
                }
            } catch (NumberFormatException damaged) {
                return Optional.empty();
            }
            checksums.put(SiteAddresses.decode(words[0]), known);
        }
        checksums.keySet().removeIf(address -> !SiteAddresses.isVisible(address));
        return Optional.of(new SiteManifest(checksums));
    }

    /** Files of which only the addresses are known. */
    static SiteManifest of(Set<String> addresses) {
        return new SiteManifest(addresses.stream().collect(Collectors.toMap(address -> address, address -> Set.of())));
    }

    Set<String> addresses() {
        return checksums.keySet();
    }

    Set<Long> checksumsOf(String address) {
        return checksums.getOrDefault(address, Set.of());
    }

    /** The list of a site that is on its way from this version to the next. */
    SiteManifest plus(SiteManifest next) {
        Map<String, Set<Long>> both = new HashMap<>(checksums);
        next.checksums.forEach((address, added) -> both.merge(address, added, SiteManifest::union));
        return new SiteManifest(both);
    }

    private static Set<Long> union(Set<Long> one, Set<Long> other) {
        Set<Long> both = new HashSet<>(one);
        both.addAll(other);
        return both;
    }

    /** Replaces the list in one step, so that a killed build leaves the old list or the new. */
    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder(HEADER);
        new TreeMap<>(checksums).forEach((address, known) -> {
            text.append('\n').append(SiteAddresses.encode(address));
            known.forEach(checksum -> text.append(' ').append(Long.toHexString(checksum)));
        });
        Path next = file.resolveSibling("files.new");
        Files.deleteIfExists(next);
        Files.writeString(next, text.append('\n'));
        BusyFiles.rename(next, file);
    }
}
