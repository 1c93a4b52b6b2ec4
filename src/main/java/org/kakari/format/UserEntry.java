package org.kakari.format;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.io.text.Characters;
import org.kakari.japanese.Inflections;
import org.kakari.japanese.Juman;
import org.kakari.japanese.JumanTags;
import org.kakari.japanese.WordLists;

/**
 * What a user dictionary in any layout says of a word, before it is checked and conjugated.
 *
 * @param surface its spelling
 * @param reading its reading, or empty
 * @param lemma its base form, or empty
 * @param error makes an error that names the entry's line
 */
record UserEntry(
    String surface, String reading, String lemma, Function<String, KakariException> error) {
  private static final Set<String> CONJUGATING = WordLists.named("conjugating-classes");
  private static final String I_ROW = "いきぎしじちぢにひびぴみり";
  private static final String E_ROW = "えけげせぜてでねへべぺめれ";

  /** Consonant verbs end in these, and are named after the katakana in the same place below. */
  private static final String VERB_ENDINGS = "くぐすつぬぶむるう";

  private static final String VERB_ROWS = "カガサタナバマラワ";

  UserEntry {
    if (Characters.isBlank(surface)) {
      throw error.apply("the surface is empty");
    }
    for (String text : List.of(surface, reading, lemma)) {
      if (text.chars().anyMatch(Character::isISOControl)) {
        throw error.apply(Excerpt.of(text) + " holds a tab, a line end or a control character");
      }
    }
  }

  /** The entry as one word with a tag. */
  UserWord word(Tag tag) {
    return new UserWord(
        surface,
        lemma.isEmpty() ? surface : lemma,
        reading.isEmpty() ? surface : CellText.reading(reading),
        tag);
  }

  /** Its words under JUMAN's tags, any of which may be empty. With no form, it is conjugated. */
  List<UserWord> tagged(String pos, String subpos, String type, String form) {
    String major = pos.isEmpty() ? Juman.NOUN : pos;
    String usual = major.equals(Juman.NOUN) ? Juman.COMMON_NOUN : "*";
    Tag tag = Tag.of(major, subpos.isEmpty() ? usual : subpos);
    if (!JumanTags.hasKnownPos(tag)) {
      return mapped(ForeignTags.exactly(List.of(major, subpos)), List.of(major, subpos), type);
    }
    if (type.isEmpty() && form.isEmpty()) {
      return mapped(tag);
    }
    Tag full = new Tag(major, tag.subpos(), type, form.isEmpty() ? Juman.PLAIN_FORM : form);
    if (JumanTags.isKnown(full)) {
      return form.isEmpty() ? Inflections.of(word(full), error) : List.of(word(full));
    }
    if (!form.isEmpty()) {
      throw noConjugation(type + "," + form);
    }
    return mapped(tag, List.of(major), type);
  }

  /** Its words under the tag that some names were mapped to, and a foreign conjugation or none. */
  List<UserWord> mapped(@Nullable Tag tag, List<String> names, String type) {
    if (tag == null) {
      List<String> choices = JumanTags.subdivisions(names.get(0));
      throw error.apply(
          Excerpt.of(String.join(",", names).replaceFirst(",+$", ""))
              + " is not a known part of speech; "
              + (choices.isEmpty()
                  ? "without a header, the columns are " + String.join(",", ColumnNames.USUAL)
                  : names.get(0) + " takes one of " + String.join(" ", choices)));
    }
    if (type.isEmpty()) {
      return mapped(tag);
    }
    Tag conjugation = ForeignTags.closest(List.of(type));
    if (conjugation == null || !conjugates(conjugation) || tag.pos().equals(Juman.NOUN)) {
      throw noConjugation(type);
    }
    return mapped(conjugation);
  }

  /** Its words under a tag with no form. Input methods may give only a stem, as ググ for ググる. */
  List<UserWord> mapped(Tag tag) {
    if (!conjugates(tag)) {
      return List.of(word(tag));
    }
    UserWord word = word(tag);
    String type = tag.conjugationType().equals("*") ? conjugationOf(word) : tag.conjugationType();
    String ending = Inflections.plainEnding(type);
    String added = surface.endsWith(ending) ? "" : ending;
    return Inflections.of(
        new UserWord(
            surface + added,
            word.lemma().endsWith(ending) ? word.lemma() : word.lemma() + added,
            word.reading() + added,
            new Tag(tag.pos(), tag.subpos(), type, Juman.PLAIN_FORM)),
        error);
  }

  private static boolean conjugates(Tag tag) {
    return CONJUGATING.contains(tag.pos());
  }

  /** The conjugation that an ending shows. That of ぽちる does not: it may be ぽちった or ぽちた. */
  private String conjugationOf(UserWord word) {
    String sound = Characters.toHiragana(word.reading());
    if (word.tag().pos().equals(Juman.ADJECTIVE)) {
      if (surface.endsWith("だ")) {
        return "ナ形容詞";
      }
      int last = sound.length() - (surface.endsWith("い") ? 2 : 1);
      return last >= 0 && I_ROW.indexOf(sound.charAt(last)) >= 0 ? "イ形容詞イ段" : "イ形容詞アウオ段";
    }
    int row = VERB_ENDINGS.indexOf(surface.charAt(surface.length() - 1));
    if (!word.tag().pos().equals(Juman.VERB) || row < 0 || sound.length() < 2) {
      throw noConjugation("");
    }
    if (surface.endsWith("する")) {
      return "サ変動詞";
    }
    char before = sound.charAt(sound.length() - 2);
    if (surface.endsWith("る")
        && (!Characters.isKana(before) || (I_ROW + E_ROW).indexOf(before) >= 0)) {
      throw noConjugation("");
    }
    return "子音動詞" + VERB_ROWS.charAt(row) + "行";
  }

  private KakariException noConjugation(String found) {
    return error.apply(
        "expected a JUMAN conjugation and form, such as 母音動詞,基本形, or a regular conjugation such as"
            + " 五段・ラ行, but found "
            + (found.isEmpty() ? "none" : Excerpt.of(found)));
  }
}
