package beambook.site.contents;

import beambook.algebra.Memo;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;

/**
 * Where the search page, the indexes and their data go. An address depends only on the thing that it is for, so a page
 * can link to it whatever the other pages hold.
 *
 * @param folder with its final slash
 */
public record IndexAddresses(String search, String folder) {
    private static final int LONGEST_NAME = 48;
    private static final Memo<String, String> KEYS = new Memo<>(1 << 12, IndexAddresses::hash);

    /** Takes addresses that none of the author's files has. */
    static IndexAddresses free(AddressBook taken) {
        return new IndexAddresses(taken.free("search"), taken.freeFolder("indexes"));
    }

    public String topics() {
        return folder + "topics.html";
    }

    public String methods() {
        return folder + "methods.html";
    }

    /** Tags that differ only in letter case or spacing are one topic. */
    public String topic(String tag) {
        String words = Normalizer.normalize(tag, Normalizer.Form.NFC)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ");
        // Windows keeps some short names for devices, and a full stop would look like a later page of a list.
        boolean plain = words.matches("(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-zа-я0-9 ]{1," + LONGEST_NAME + "}");
        return folder + "topics/" + (plain ? words.replace(' ', '-') : "t_" + key(words)) + ".html";
    }

    public String method(String name) {
        return folder + "methods/" + name + ".html";
    }

    /** The list that takes over when a chapter has too many pages for its own. */
    public String continuation(ContentsEntry chapter) {
        return folder + "contents/" + key(chapter.address()) + ".html";
    }

    /** A page of a long list, counted from 0. */
    public static String page(String first, int page) {
        return page == 0 ? first : first.replaceFirst("html$", (page + 1) + ".html");
    }

    public String thumbnail(ContentsEntry problem) {
        return folder + "thumbnails/" + key(problem.address()) + ".svg";
    }

    public String sidebar(ContentsEntry chapter, int part) {
        return folder + "sidebar/" + key(chapter.address()) + "-" + part + ".js";
    }

    public String searchData() {
        return folder + "search/";
    }

    private static String key(String name) {
        return KEYS.get(name);
    }

    private static String hash(String name) {
        UUID hash = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits(hash.getMostSignificantBits());
    }
}
