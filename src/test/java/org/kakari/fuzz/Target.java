package org.kakari.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.eval.Scorer;
import org.kakari.format.CabochaReader;
import org.kakari.format.CabochaWriter;
import org.kakari.format.ConlluReader;
import org.kakari.format.ConlluWriter;
import org.kakari.format.JsonWriter;
import org.kakari.format.JumanppLatticeReader;
import org.kakari.format.JumanppLatticeReaderTest;
import org.kakari.format.KnpReader;
import org.kakari.format.KnpWriter;
import org.kakari.format.Samples;
import org.kakari.format.TreeWriter;
import org.kakari.format.UserDictionary;
import org.kakari.format.tsdb.Profile;
import org.kakari.grammar.delphin.parse.Udf;
import org.kakari.grammar.delphin.select.SelectionModel;
import org.kakari.grammar.delphin.token.Repp;
import org.kakari.grammar.lfg.LfgGrammar;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.ModelFile;
import org.kakari.io.text.SentenceReader;
import org.kakari.io.text.TextInput;
import org.kakari.io.text.TextOutput;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.LatticeModel;
import org.kakari.project.PhraseModel;
import org.kakari.project.cases.CaseAnalyzer;
import org.kakari.rank.ForestModel;
import org.kakari.rank.triplet.CandidateModel;
import org.kakari.unify.tdl.TdlGrammar;
import org.kakari.unify.tdl.TdlSource;

/** Each of Kakari's readers, with a small input that it accepts. */
@SuppressWarnings("ImmutableEnumChecker")
enum Target {
  TEXT("母は「来た。」と言う！\r\n（笑）😀", Target::readSentences),
  KNP(Samples.KNP, bytes -> use(new KnpReader(open(bytes)).readAll())),
  CABOCHA(
      new CabochaWriter().format(List.of(Samples.sentence())),
      bytes -> use(new CabochaReader(open(bytes)).readAll())),
  CONLLU(
      new ConlluWriter().format(List.of(Samples.sentence())),
      bytes -> use(new ConlluReader(open(bytes)).readAll())),
  LATTICE(JumanppLatticeReaderTest.LATTICE, bytes -> new JumanppLatticeReader(open(bytes)).read()),
  DICTIONARY(
      "surface,reading,pos,conjugation\n\"ぽちる\",ぽちる,動詞,子音動詞ラ行\n",
      bytes -> UserDictionary.read(open(bytes))),
  TDL(
      """
      :begin :type.
      string := *top*. list := *top*. null := list.
      cons := list & [ FIRST *top*, REST list ].
      diff-list := *top* & [ LIST list, LAST list ].
      a := *top* & \"""doc\""" [ F #x & string, G #x, H < "s", ... >, I <! a0 !> ].
      a0 := *top*. b := a & [ F "t" ]. b :+ [ H.REST < > ]. #| note |#
      :end :type.
      :begin :instance :status lex-rule.
      %(letter-set (!c xy))
      r := %suffix (!c !cs) b.
      :end :instance.
      """,
      bytes -> TdlGrammar.load(TdlSource.of("in", text(bytes)))),
  UDF(
      "(root (1 head 0.5 0 2 (2 neko 0 0 1 (\"猫\")) (3 ga 0 1 2 (\"が\" 4 \"token\"))))",
      bytes -> Udf.parse(text(bytes))),
  REPP(
      ":[ \\t]+\n#1\n!(a)(b)\t\t\\1 \\2\n#\n>1\n",
      bytes -> Repp.read(file("top.rpp", bytes), List.of())),
  LFG(
      """
      A B CONFIG (1.0) ROOTCAT S. GOVERNABLERELATIONS SUBJ OBJ. OPTIMALITYORDER Odd.
      ----
      A B RULES (1.0) "a comment"
      S --> N*: { (^ SUBJ)=! | (^ {COMP|XCOMP}* OBJ)=! Odd $ o::* }; V[x].
      V[_f] --> W: (^ F)=_f ~(^ G); (e).
      ----
      A B TEMPLATES (1.0) IV(P) = (^ PRED)='P<(^ SUBJ)>' (^ SUBJ NUM) =c sg.
      ----
      A B LEXICON (1.0) cat N * (^ PRED)='cat' (^ NUM)=sg. naps W * @(IV nap).
      ----
      """,
      bytes -> new LfgGrammar(Location.of(file("grammar.lfg", bytes)))),
  TSDB(
      """
      item:
        i-id :integer :key
        i-input :string
      parse:
        parse-id
        i-id
        readings
      result:
        parse-id
        result-id
        derivation
      preference:
        parse-id
        result-id
        t-version
      ~1@猫が\\s寝る
      ~1@1@2
      ~1@0@(a)
      ~1@0@1
      """,
      Target::readProfile),
  MODEL("KAKARI\0\14forest model\0\0\0\1x", Target::readModel);

  private final String seed;
  private final Consumer<byte[]> reader;

  Target(String seed, Consumer<byte[]> reader) {
    this.seed = seed;
    this.reader = reader;
  }

  byte[] seed() {
    return seed.getBytes(UTF_8);
  }

  void read(byte[] bytes) {
    reader.accept(bytes);
  }

  private static TextInput open(byte[] bytes) {
    return TextInput.open(new ByteArrayInputStream(bytes), "in");
  }

  private static String text(byte[] bytes) {
    return new String(bytes, UTF_8);
  }

  private static void readSentences(byte[] bytes) {
    SentenceReader reader = SentenceReader.ofText(open(bytes));
    for (var sentence = reader.read(); sentence != null; sentence = reader.read()) {
      if (sentence.text().isBlank()) {
        throw new AssertionError("a blank sentence");
      }
    }
  }

  /** The bytes are the schema and the tables, with a tilde between them. */
  private static void readProfile(byte[] bytes) {
    String[] parts = text(bytes).split("~", -1);
    List<String> tables = List.of("item", "parse", "result", "preference");
    for (int i = 0; i < tables.size(); i++) {
      file(tables.get(i), (i + 1 < parts.length ? parts[i + 1] : "").getBytes(UTF_8));
    }
    Profile profile = Profile.open(file("relations", parts[0].getBytes(UTF_8)).getParent());
    profile.items();
    profile.readings();
    profile.preferred();
  }

  /**
   * The length picks a kind of model. The bytes go into a sound container, so that its decoder sees
   * them, or else are the whole file.
   */
  private static void readModel(byte[] bytes) {
    List<Map.Entry<String, Consumer<Location>>> kinds =
        List.of(
            Map.entry("", ForestModel::read),
            Map.entry("forest model", ForestModel::read),
            Map.entry("parse selection model", SelectionModel::read),
            Map.entry("candidate model", CandidateModel::read),
            Map.entry("projector model", PhraseModel::read),
            Map.entry(
                "case model",
                file -> CaseAnalyzer.read(file, Knowledge.from(ModelBundle.shipped()))),
            Map.entry("lexicon", file -> LatticeModel.read(file, file)));
    var kind = kinds.get(bytes.length % kinds.size());
    Path file = file("model.bin", bytes);
    if (!kind.getKey().isEmpty()) {
      new ModelFile(kind.getKey(), 1).write(file, out -> out.write(bytes));
    }
    kind.getValue().accept(Location.of(file));
  }

  private static Path file(String name, byte[] bytes) {
    Path file = Path.of("target", "fuzz-files", name);
    TextOutput.writeBytes(file, out -> out.write(bytes));
    return file;
  }

  /** What a reader accepts must be fit to score and to write. */
  private static void use(List<Analysis> sentences) {
    Scorer.score(sentences, sentences);
    List.of(new KnpWriter(), new TreeWriter(), new JsonWriter())
        .forEach(writer -> writer.format(sentences));
  }
}
