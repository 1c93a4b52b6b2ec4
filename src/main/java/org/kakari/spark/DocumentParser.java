package org.kakari.spark;

import java.util.List;
import org.kakari.acquire.CorpusSentence;
import org.kakari.acquire.SentenceParser;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.pipeline.DocumentStream;

/** Parses consecutive sentences in their documents. A bad sentence ends its document. */
final class DocumentParser {
  private final SentenceParser parser;
  private final DocumentStream documents;
  private boolean broken;

  DocumentParser(SentenceParser parser) {
    this.parser = parser;
    this.documents = parser.documents();
  }

  /** Reads sentences that another task writes, if the next ones may point into them. */
  void catchUp(List<CorpusSentence> before) {
    for (int i = 0; parser.omitted() && i < before.size(); i++) {
      try {
        parse(before.get(i));
      } catch (KakariException reportedByItsOwnTask) {
        broken = true;
      }
    }
  }

  /** The next sentence's analysis, or else a {@link KakariException}. */
  Analysis parse(CorpusSentence item) {
    boolean opens = broken || item.opensDocument();
    broken = true;
    Analysis analysis = documents.add(item.parse(parser), opens);
    broken = false;
    return analysis;
  }
}
