package org.kakari.train.reading;

import com.atilika.kuromoji.TokenBase;
import com.atilika.kuromoji.TokenizerBase;
import com.atilika.kuromoji.dict.TokenInfoDictionary;
import com.atilika.kuromoji.ipadic.Tokenizer;
import com.atilika.kuromoji.util.ResourceResolver;
import com.atilika.kuromoji.util.SimpleResourceResolver;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.Characters;
import org.kakari.japanese.Script;
import org.kakari.project.reading.ReadingDictionary;
import org.kakari.project.reading.Syllables;

/** Kuromoji with IPADIC or UniDic, as a list of words and as a reader of raw text. */
public final class Teacher {
  private static final String UNIDIC = "com.atilika.kuromoji.unidic.Tokenizer";

  /** The columns of the two dictionaries. */
  private static final int FORM = 5;

  private static final int IPADIC_BASE = 6;
  private static final int IPADIC_READING = 7;
  private static final int UNIDIC_LEMMA_READING = 6;
  private static final int UNIDIC_LEMMA = 7;
  private static final int UNIDIC_SURFACE = 8;
  private static final int UNIDIC_SOUND = 9;

  private final TokenizerBase tokenizer;
  private final boolean unidic;

  /** A token. Its normal form is UniDic's lemma, such as 居る for いる; IPADIC has none. */
  record Heard(int begin, String surface, String reading, String normalForm) {}

  private Teacher(TokenizerBase tokenizer, boolean unidic) {
    this.tokenizer = tokenizer;
    this.unidic = unidic;
  }

  /** IPADIC, which is on the class path. */
  public static Teacher ipadic() {
    return new Teacher(new Tokenizer(), false);
  }

  /** UniDic, from the jar of kuromoji-unidic, which is too large to be a dependency. */
  public static Teacher unidic(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new KakariException(jar + ": no such file");
    }
    try {
      ClassLoader loader =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, Teacher.class.getClassLoader());
      Class<? extends TokenizerBase> type =
          loader.loadClass(UNIDIC).asSubclass(TokenizerBase.class);
      return new Teacher(type.getConstructor().newInstance(), true);
    } catch (IOException | ReflectiveOperationException e) {
      throw new KakariException(jar + ": not the jar of kuromoji-unidic", e);
    }
  }

  /** The known words of a sentence. */
  List<Heard> read(String text) {
    List<Heard> heard = new ArrayList<>();
    for (TokenBase token : tokenizer.tokenize(text)) {
      if (token.isKnown()) {
        String[] row = token.getAllFeaturesArray();
        String form = unidic ? row[UNIDIC_LEMMA].split("-", 2)[0] : "";
        heard.add(new Heard(token.getPosition(), token.getSurface(), reading(row), form));
      }
    }
    return heard;
  }

  /** Gives each entry that has kanji and is not an inflected form. */
  void list(Consumer<SourceWord> sink) {
    ResourceResolver files = new SimpleResourceResolver(tokenizer.getClass());
    try (DataInputStream header =
        new DataInputStream(files.resolve(TokenInfoDictionary.TOKEN_INFO_DICTIONARY_FILENAME))) {
      // Kuromoji does not tell the number of entries, which follows two sizes in this file.
      header.readLong();
      int count = header.readInt();
      TokenInfoDictionary entries = TokenInfoDictionary.newInstance(files);
      for (int id = 0; id < count; id++) {
        String form = entries.getFeature(id, FORM);
        if (form.equals("*") || form.equals("基本形") || form.equals("終止形-一般")) {
          String[] row = entries.getAllFeaturesArray(id);
          String surface = row[unidic ? UNIDIC_SURFACE : IPADIC_BASE];
          if (Script.hasKanji(surface)) {
            sink.accept(new SourceWord(surface, reading(row), kind(row), entries.getWordCost(id)));
          }
        }
      }
    } catch (IOException e) {
      throw new KakariException("cannot read a Kuromoji dictionary: " + e.getMessage(), e);
    }
  }

  private String reading(String[] row) {
    return unidic
        ? Sounds.spell(
            Characters.toHiragana(row[UNIDIC_SOUND]),
            Characters.toHiragana(row[UNIDIC_LEMMA_READING]))
        : Characters.toHiragana(row[IPADIC_READING]);
  }

  private int kind(String[] row) {
    if (unidic && isVoiced(row)) {
      return ReadingDictionary.VOICED;
    } else if (!row[FORM].equals("*")) {
      return ReadingDictionary.INFLECTING;
    } else if (row[1].equals("固有名詞")) {
      return row[2].equals("人名") ? ReadingDictionary.PERSON : ReadingDictionary.OTHER_NAME;
    } else if (row[0].equals("接尾辞") || row[1].equals("接尾")) {
      return ReadingDictionary.SUFFIX;
    }
    return row[0].startsWith("接頭") ? ReadingDictionary.PREFIX : ReadingDictionary.COMMON;
  }

  private boolean isVoiced(String[] row) {
    String plain = Characters.toHiragana(row[UNIDIC_LEMMA_READING]);
    String reading = reading(row);
    return !reading.equals(plain)
        && (reading.equals(Syllables.voiced(plain)) || reading.equals(Syllables.plosive(plain)));
  }
}
