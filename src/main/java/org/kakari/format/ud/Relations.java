package org.kakari.format.ud;

import org.kakari.japanese.Juman;

/** Chooses UD labels, from parts of speech and function words. */
final class Relations {
  private final Grouping grouping;

  Relations(Grouping grouping) {
    this.grouping = grouping;
  }

  /** The relation of a word to the head of its own group. */
  String within(Group group, int word) {
    Upos upos = grouping.upos(word);
    Upos head = grouping.upos(group.head());
    String fixed = grouping.fixedRelation(word);
    if (fixed != null) {
      return fixed.equals("cop") && !head.isNominal() ? "aux" : fixed;
    }
    return switch (upos) {
      case PUNCT -> "punct";
      case ADP -> "case";
      case PART, SCONJ -> "mark";
      case AUX -> isCopula(group, word) ? "cop" : "aux";
      case NUM -> word + 1 == group.head() && head != Upos.NUM ? "nummod" : "compound";
      case SYM -> word < group.head() && !grouping.isFiller(word) ? "compound" : "dep";
      case ADJ -> head.isNominal() ? "amod" : "compound";
      case ADV -> "advmod";
      case DET -> "det";
      case VERB -> word > group.head() ? "advcl" : "compound";
      case PRON -> "nmod";
      default -> "compound";
    };
  }

  /** The relation of a group's head to the head of its parent. */
  String between(Group group, Group parent) {
    Upos upos = grouping.upos(group.head());
    String marking = grouping.marking(group);
    boolean adnominal = grouping.upos(parent.head()).isNominal();
    if (upos.isPredicate() || hasCopula(group)) {
      return clause(group, parent, marking, adnominal);
    }
    return switch (upos) {
      case DET -> "det";
      case CCONJ -> "cc";
      case INTJ -> "discourse";
      case ADV -> "advmod";
      default -> isTemporalTopic(group, marking) ? "obl" : nominal(marking, adnominal);
    };
  }

  private String clause(Group group, Group parent, String marking, boolean adnominal) {
    if (WordClass.CLAUSAL_SUBJECT_MARKING.contains(marking)) {
      return "csubj";
    }
    if (WordClass.QUOTATIVE_MARKING.contains(marking)
        && WordClass.VERB_OF_SAYING.contains(grouping.word(parent.head()).lemma())) {
      return "ccomp";
    }
    if (!adnominal) {
      return "advcl";
    }
    if (grouping.upos(group.head()) == Upos.ADJ && marking.equals("の")) {
      return "nmod";
    }

    return marking.isEmpty() && !Juman.conjugates(grouping.word(group.head())) ? "amod" : "acl";
  }

  private boolean isTemporalTopic(Group group, String marking) {
    return marking.equals("は") && grouping.word(group.head()).subpos().equals(Juman.TEMPORAL_NOUN);
  }

  private static String nominal(String marking, boolean adnominal) {
    if (WordClass.SUBJECT_MARKING.contains(marking)) {
      return "nsubj";
    }
    if (WordClass.OBJECT_MARKING.contains(marking)) {
      return "obj";
    }
    if (marking.endsWith("の")) {
      return "nmod";
    }
    return adnominal && !marking.equals("に") && !marking.equals("で") ? "nmod" : "obl";
  }

  private boolean hasCopula(Group group) {
    for (int word = group.head() + 1; word < group.to(); word++) {
      if (grouping.upos(word) == Upos.AUX && grouping.fixedHead(word) < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isCopula(Group group, int word) {
    return grouping.upos(group.head()).isNominal()
        && grouping.upos(Math.max(word - 1, 0)) != Upos.AUX
        && WordClass.COPULA.contains(grouping.word(word).surface());
  }
}
