package org.kakari.train.hpsg;

import java.util.Collections;
import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Keep;
import org.kakari.grammar.treebank.Conversion;
import org.kakari.grammar.treebank.Converter;
import org.kakari.grammar.treebank.Failure;
import org.kakari.io.ModelBundle;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/**
 * A dependency treebank after conversion to HPSG derivations.
 *
 * @param conversions what became of each sentence, in order
 */
public record HpsgTreebank(List<Conversion> conversions) {
  /** Converts sentences with their own words and bunsetsu. */
  public static HpsgTreebank of(List<Analysis> sentences) {
    Pipeline pipeline = new Pipeline(Settings.DEFAULT);
    Converter converter = new Converter(ModelBundle.shipped());
    return new HpsgTreebank(
        sentences.stream()
            .map(gold -> converter.convert(gold, pipeline.lattices(Input.of(gold, Keep.CHUNKS))))
            .toList());
  }

  /** The sentences that have a derivation. */
  public List<Conversion.Converted> converted() {
    return conversions.stream()
        .filter(Conversion.Converted.class::isInstance)
        .map(Conversion.Converted.class::cast)
        .toList();
  }

  /** How many sentences failed for a cause. */
  public int failures(Failure cause) {
    return Collections.frequency(conversions, new Conversion.Failed(cause));
  }
}
