package beambook.site.contents;

import beambook.document.BookFiles;
import beambook.document.BookSettings;
import beambook.problem.Kinds;
import beambook.site.cache.BytePacker;
import beambook.site.page.PageKind;
import beambook.site.source.SourceFile;
import beambook.statement.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The book's pages as a tree of chapters, with their numbers and their order. */
public final class BookContents {
    private static final Pattern ORDINAL = Pattern.compile("^\\d+(?:\\.\\d+)*[-_. ]+(?=\\p{L})");

    private final ContentsEntry front;
    private final List<ContentsEntry> order;
    private final Map<String, Integer> places = new HashMap<>();

    private final Map<String, Integer> placesInChapter = new HashMap<>();
    private final IndexAddresses indexes;
    private final boolean hasTags;
    private final List<String> kinds;
    private final List<String> methods;
    private final long fingerprint;

    private BookContents(ContentsEntry front, IndexAddresses indexes) {
        this.front = front;
        this.indexes = indexes;
        this.order = front.flattened().toList();
        for (int i = 0; i < order.size(); i++) {
            places.put(order.get(i).address(), i);
            List<ContentsEntry> children = order.get(i).children();
            for (int place = 0; place < children.size(); place++) {
                placesInChapter.put(children.get(place).address(), place);
            }
        }
        this.hasTags = order.stream().anyMatch(entry -> !entry.tags().isEmpty());
        this.kinds = order.stream()
                .flatMap(entry -> entry.kinds().stream())
                .distinct()
                .toList();
        this.methods = Kinds.among(kinds).stream()
                .flatMap(kind -> kind.methods().stream())
                .distinct()
                .toList();
        this.fingerprint = new BytePacker()
                .text(front.title())
                .text(indexes.search())
                .text(indexes.folder())
                .flag(hasTags)
                .flag(hasMethods())
                .fingerprint();
    }

    /** Arranges sources that are in reading order. */
    public static BookContents of(List<SourceFile> sources, BookSettings book) {
        return new BookContents(folder("", "", sources, book), IndexAddresses.free(new AddressBook()));
    }

    /** The same with its indexes out of the way of the author's files. */
    public BookContents beside(AddressBook taken) {
        return new BookContents(front, IndexAddresses.free(taken));
    }

    /** The same with more pages at the end. */
    public BookContents with(List<ContentsEntry> appendices) {
        List<ContentsEntry> children =
                Stream.concat(front.children().stream(), appendices.stream()).toList();
        return new BookContents(
                new ContentsEntry(
                        front.kind(), front.address(), "", front.title(), front.settings(), front.source(), children),
                indexes);
    }

    private static ContentsEntry folder(String folder, String number, List<SourceFile> sources, BookSettings book) {
        SourceFile index = null;
        Map<String, List<SourceFile>> members = new LinkedHashMap<>();
        for (SourceFile source : sources) {
            int slash = source.path().indexOf('/', folder.length());
            if (slash < 0 && BookFiles.isIndex(source.file())) {
                index = source;
            } else {
                String member = slash < 0 ? source.path() : source.path().substring(0, slash + 1);
                members.computeIfAbsent(member, name -> new ArrayList<>()).add(source);
            }
        }
        Optional<String> given = Optional.ofNullable(index).flatMap(SourceFile::title);
        Settings settings = index == null ? book.settings() : index.outline().settings();
        String title = folder.isEmpty()
                ? Optional.of(book.title())
                        .filter(text -> !text.isBlank())
                        .or(() -> given)
                        .orElseGet(() -> Kinds.messages(settings.language()).words("page.untitled"))
                : given.orElseGet(() -> titleFromName(folder.substring(0, folder.length() - 1)));
        PageKind kind = folder.isEmpty() ? PageKind.CONTENTS : PageKind.CHAPTER;
        return new ContentsEntry(
                kind, folder + "index.html", number, title, settings, index, children(number, members, book));
    }

    /** Chapters and the problems beside them are counted apart; within a chapter, sections and problems count as one. */
    private static List<ContentsEntry> children(
            String number, Map<String, List<SourceFile>> members, BookSettings book) {
        String prefix = number.isEmpty() ? "" : number + ".";
        List<ContentsEntry> children = new ArrayList<>();
        int chapters = 0;
        int items = 0;
        for (Map.Entry<String, List<SourceFile>> member : members.entrySet()) {
            SourceFile first = member.getValue().get(0);
            if (member.getKey().endsWith("/")) {
                int count = number.isEmpty() ? ++chapters : ++items;
                children.add(folder(member.getKey(), prefix + count, member.getValue(), book));
            } else {
                boolean problem = first.outline().problem();
                items += problem ? 1 : 0;
                children.add(new ContentsEntry(
                        problem ? PageKind.PROBLEM : PageKind.PLAIN,
                        first.address(),
                        problem ? prefix + items : "",
                        first.title()
                                .orElseGet(() -> titleFromName(first.address().replaceFirst("\\.html$", ""))),
                        first.outline().settings(),
                        first,
                        List.of()));
            }
        }
        return List.copyOf(children);
    }

    /** "01-simple-beams" gives "Simple beams". */
    private static String titleFromName(String path) {
        String name = ORDINAL.matcher(path.substring(path.lastIndexOf('/') + 1)).replaceFirst("");
        String words = name.contains(" ") ? name : name.replaceAll("(?<=.)[-_]+(?=.)", " ");
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    public ContentsEntry front() {
        return front;
    }

    public IndexAddresses indexes() {
        return indexes;
    }

    /** Changes with what every page shows of the whole book. */
    public long fingerprint() {
        return fingerprint;
    }

    public boolean hasTags() {
        return hasTags;
    }

    /** The names of the kinds of its problems. */
    public List<String> kinds() {
        return kinds;
    }

    /** Every method that its problems could be solved by. */
    public List<String> methods() {
        return methods;
    }

    public boolean hasMethods() {
        return !methods.isEmpty();
    }

    /** How many pages of its chapter come before a page; 0 for one outside the reading order. */
    public int placeInChapter(ContentsEntry entry) {
        return placesInChapter.getOrDefault(entry.address(), 0);
    }

    /** Every page, in reading order. */
    public List<ContentsEntry> order() {
        return order;
    }

    /** The page so many places after, or before, another. */
    public Optional<ContentsEntry> neighbour(ContentsEntry entry, int step) {
        int place = Objects.requireNonNull(places.get(entry.address())) + step;
        return place < 0 || place >= order.size() ? Optional.empty() : Optional.of(order.get(place));
    }

    /** The contents page and the chapters above a page, from the top down. */
    public List<ContentsEntry> trail(ContentsEntry entry) {
        String address = entry.address();
        List<ContentsEntry> trail = new ArrayList<>();
        int end = 0;
        do {
            String above = address.substring(0, end) + "index.html";
            Integer place = places.get(above);
            if (place != null && !above.equals(address)) {
                trail.add(order.get(place));
            }
            end = address.indexOf('/', end) + 1;
        } while (end > 0);
        return List.copyOf(trail);
    }
}
