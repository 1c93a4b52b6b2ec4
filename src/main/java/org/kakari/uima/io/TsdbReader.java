package org.kakari.uima.io;

import java.io.IOException;
import java.net.MalformedURLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.io.JCasResourceCollectionReader_ImplBase;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.format.tsdb.Profile;
import org.kakari.uima.internal.AnalysisStorer;
import org.kakari.uima.internal.CasLayer;
import org.kakari.uima.internal.PosMapping;
import org.kakari.uima.internal.TypeNames;

/**
 * Reads [incr tsdb()] profiles. A profile becomes one document with an item on each line, and its
 * stored results become each item's {@code ParseSummary}: the preferred ones, if it is a treebank.
 * The source location is a profile's folder, or a pattern that matches {@code relations} files.
 */
@ResourceMetaData(name = "tsdb Reader")
@TypeCapability(outputs = {TypeNames.METADATA, TypeNames.SENTENCE, TypeNames.SUMMARY})
public final class TsdbReader extends JCasResourceCollectionReader_ImplBase {
  @Override
  protected String locationToUrl(String location) throws MalformedURLException {
    return Locations.direct(super.locationToUrl(location));
  }

  @Override
  protected Collection<Resource> scan(
      String base, Collection<String> includes, Collection<String> excludes) throws IOException {
    boolean folder = (includes == null || includes.isEmpty()) && base.endsWith("/");
    return super.scan(base, folder ? List.of("relations") : includes, excludes);
  }

  @Override
  public void getNext(JCas cas) throws IOException {
    Resource schema = nextFile();
    initCas(cas, schema);
    cas.setDocumentLanguage(Objects.requireNonNullElse(getLanguage(), "ja"));
    try {
      Profile profile =
          Profile.open(
              Objects.requireNonNull(
                  schema.getResource().getFile().toPath().toAbsolutePath().getParent()));
      Map<String, Long> readings = profile.readings();
      Set<CasLayer> layers = readings.isEmpty() ? Set.of() : Set.of(CasLayer.CHUNK);
      new AnalysisStorer(cas, layers, new PosMapping(null))
          .storeDocument(analyses(profile, readings));
    } catch (KakariException | AnalysisEngineProcessException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static List<Analysis> analyses(Profile profile, Map<String, Long> readings) {
    Map<String, List<Profile.Result>> preferred = profile.preferred();
    Map<String, List<Profile.Result>> results = preferred.isEmpty() ? profile.results() : preferred;
    List<Analysis> analyses = new ArrayList<>();
    for (Profile.Item item : profile.items()) {
      List<Profile.Result> stored = results.getOrDefault(item.id(), List.of());
      List<Parse> parses =
          stored.isEmpty()
              ? List.of(parse(0, null))
              : stored.stream()
                  .map(result -> parse(1.0 / stored.size(), deepStructure(item, result)))
                  .toList();
      long count = Math.max(0, readings.getOrDefault(item.id(), 0L));
      analyses.add(
          new Analysis(
              item.id(), item.text(), count > 0 ? Status.FULL : Status.NONE, count, parses));
    }
    return analyses;
  }

  private static Parse parse(double probability, @Nullable DeepStructure deep) {
    return new Parse(probability, List.of(), List.of(), List.of(), List.of(), deep);
  }

  private static DeepStructure deepStructure(Profile.Item item, Profile.Result result) {
    return new DeepStructure(
        new Constituent("ROOT", 0, item.text().length(), List.of()),
        Map.of(),
        Map.of(Notation.DERIVATION, result.derivation(), Notation.MRS, result.mrs()));
  }
}
