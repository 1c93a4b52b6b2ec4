package org.kakari.project.entities;

import com.atilika.kuromoji.ipadic.Token;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
import org.kakari.japanese.IpadicTokens;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Script;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.Keys;

/**
 * What the entity features read of a word.
 *
 * @param text its folded surface
 * @param name the key of its lemma; numbers with as many digits share one
 * @param tag the key of its JUMAN tag
 * @param notes the keys of the dictionary's notes on its meaning, such as 地名:国 or 組織名末尾
 * @param shape the key of its scripts and its length
 * @param clusters its {@link Clusters#pack packed} classes
 * @param vector its row among the model's vectors, or -1
 * @param ipadic the key of its tag in IPADIC, whose names are more, and other, than JUMAN's
 * @param cuts whether an IPADIC token opens with it (1), and whether one closes with it (2)
 */
record EntityWord(
    String text,
    Role role,
    long name,
    long tag,
    long[] notes,
    long shape,
    int clusters,
    int vector,
    long ipadic,
    int cuts) {

  /** Stands beyond either end of a sentence. */
  static final EntityWord EDGE = new EntityWord(" ", Role.STOP, 0, 0, new long[0], 0, 0, -1, 0, 3);

  private static final long HIDDEN = -1;
  private static final long COMMON_NOUN =
      WordKeys.of(new Word(0, 1, "物", "物", "もの", Tag.of(Juman.NOUN, Juman.COMMON_NOUN), "")).tag();
  private static final Set<String> NAME_TAGS = Set.of("人名", Juman.PLACE_NAME, "組織名", "固有名詞");
  private static final String HYPERNYM = "Wikipedia上位語";
  private static final Set<String> MEANINGS =
      Set.of("カテゴリ", "ドメイン", "人名", "地名", "組織名", "人名末尾", "組織名末尾", "住所末尾");

  /** A word's part in a compound. The order is part of the model's format. */
  enum Role {
    NAME,
    NOUN,
    PREFIX,
    SUFFIX,
    SYMBOL,
    /** A verb, adjective, adverb or the like. */
    OTHER,
    FUNCTION,
    OPENING,
    CLOSING,
    STOP;

    boolean isNominal() {
      return compareTo(SYMBOL) <= 0;
    }

    @SuppressWarnings("EnumOrdinal")
    int code() {
      return ordinal();
    }
  }

  /** Describes the words of a sentence, which hold no white space. */
  static EntityWord[] of(List<Word> words, Clusters clusters, LemmaVectors vectors) {
    List<String> texts = words.stream().map(word -> Folding.fold(word.surface())).toList();
    String whole = String.join("", texts);
    long[] ipadic = new long[whole.length()];
    boolean[] cut = new boolean[whole.length() + 1];
    for (Token token : IpadicTokens.of(whole)) {
      int end = token.getPosition() + token.getSurface().length();
      Arrays.fill(ipadic, token.getPosition(), end, ipadicTag(token));
      cut[token.getPosition()] = true;
      cut[end] = true;
    }
    EntityWord[] described = new EntityWord[words.size()];
    for (int i = 0, at = 0; i < described.length; i++) {
      Word word = words.get(i);
      WordKeys keys = WordKeys.of(word);
      String text = texts.get(i);
      int end = at + text.length();
      Role role = role(word);
      boolean isNumber = word.subpos().equals(Juman.NUMERAL);
      long shape = Script.shape(text, 0, text.length()) * 8 + Math.min(text.length(), 5);
      described[i] =
          new EntityWord(
              text,
              role,
              isNumber ? shape : keys.lemma(),
              keys.tag(),
              notes(word.semantics()),
              shape,
              clusters.get(keys),
              role.compareTo(Role.OTHER) <= 0 ? vectors.row(keys.lemma()) : -1,
              ipadic[at] == ipadic[end - 1] ? ipadic[at] : Keys.of(ipadic[at], ipadic[end - 1]),
              Keys.flag(cut[at]) + 2 * Keys.flag(cut[end]));
      at = end;
    }
    return described;
  }

  /** The tags that the tokenizer guesses for unknown words say nothing. */
  private static long ipadicTag(Token token) {
    return token.isKnown()
        ? Keys.of(
            token.getPartOfSpeechLevel1().hashCode(),
            token.getPartOfSpeechLevel2().hashCode(),
            token.getPartOfSpeechLevel3().hashCode(),
            token.getPartOfSpeechLevel4().hashCode())
        : 1;
  }

  private static Role role(Word word) {
    return switch (word.pos()) {
      case Juman.NOUN, Juman.UNDEFINED -> NAME_TAGS.contains(word.subpos()) ? Role.NAME : Role.NOUN;
      case Juman.PREFIX -> Role.PREFIX;
      case Juman.SUFFIX -> Juman.isNounSuffix(word.tag()) ? Role.SUFFIX : Role.FUNCTION;
      case Juman.PARTICLE, Juman.COPULA, Juman.AUXILIARY -> Role.FUNCTION;
      case Juman.SPECIAL ->
          switch (word.subpos()) {
            case Juman.OPENING -> Role.OPENING;
            case Juman.CLOSING -> Role.CLOSING;
            case Juman.SYMBOL -> Role.SYMBOL;
            default -> Role.STOP;
          };
      default -> Role.OTHER;
    };
  }

  /** A note counts up to its third level: 人名:日本:姓:7:0.00607 gives 人名:日本:姓. */
  private static long[] notes(String semantics) {
    LongArrayList keys = new LongArrayList(0);
    for (String note : semantics.split(" ", -1)) {
      String[] levels = note.split(":", 4);
      if (levels[0].equals(HYPERNYM) && levels.length > 1) {
        // Hypernyms are too many to learn whole, and their ends say most: プロ野球選手, 女子選手.
        String hypernym = levels[1].split("/", 2)[0];
        keys.add(Keys.of(hypernym.substring(Math.max(0, hypernym.length() - 2))));
        keys.add(Keys.of(hypernym.substring(Math.max(0, hypernym.length() - 1))));
      } else if (MEANINGS.contains(levels[0])) {
        keys.add(Arrays.hashCode(Arrays.copyOf(levels, 3)));
      }
    }
    return keys.toLongArray();
  }

  /** The first of its notes, or 0. */
  long category() {
    return notes.length == 0 ? 0 : notes[0];
  }

  /** This word as if the treebank lacked its lemma. */
  EntityWord withoutName() {
    return new EntityWord(text, role, HIDDEN, tag, notes, shape, clusters, vector, ipadic, cuts);
  }

  /** Whether the features may read its lemma and its characters. */
  boolean isNamed() {
    return name != HIDDEN;
  }

  /** This name as if the parser had taken it for a common noun. */
  EntityWord asCommonNoun() {
    return new EntityWord(
        text, Role.NOUN, name, COMMON_NOUN, notes, shape, clusters, vector, ipadic, cuts);
  }
}
