package io.railhil.bench.run.check;

import static io.railhil.bench.files.input.Suggestions.quote;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.run.check.Term.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Recursive descent over this grammar.
 *
 * <pre>
 * either  = both {"or" both}
 * both    = clause {"and" clause}
 * clause  = "not" clause | "(" either ")" | defined condition | sum relation sum {relation sum}
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "/") factor}
 * factor  = number | signal | ("+" | "-") factor | "(" sum ")" | function "(" sum {"," sum} ")"
 * </pre>
 *
 * {@code if} and the functions of time take a condition or a length of time among their arguments.
 */
final class ConditionParser {
  private static final int MAX_LENGTH = 4000;
  private static final int MAX_TOKENS = 1000;
  private static final int MAX_DEPTH = 32;
  private static final List<String> FUNCTIONS =
      List.of("abs", "min", "max", "if", "lasted", "since", "change", "highest", "lowest", "mean");
  private static final List<String> LOGIC = List.of("and", "or", "not");
  private static final List<String> AFTER_A_CONDITION = List.of("and", "or", ")", ",", "");
  private static final double MAX_WINDOW_S = 60;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<number>(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)"
              + "|(?<name>[A-Za-z_][\\w.]*)|[<>=!]=|&&|\\|\\||[^\\s\\h]");
  private static final Map<String, String> MEANT =
      Map.of(
          "=", "==", "&&", "and", "||", "or", "!", "not", "AND", "and", "OR", "or", "≤", "<=", "≥",
          ">=", ",", ".");

  private static final String DASHES = "‐‑‒–—−";

  private record Token(String text, int start, int end, boolean number, boolean name) {}

  private final Node node;
  private final Slots slots;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int next;
  private int depth;

  ConditionParser(Node node, Slots slots) {
    this.node = node;
    this.slots = slots;
    text = node.text();
    if (text.length() > MAX_LENGTH) {
      throw node.error("the condition is longer than the limit of " + MAX_LENGTH + " characters");
    }
    for (Matcher found = TOKEN.matcher(text); found.find(); ) {
      boolean number = found.group("number") != null;
      boolean name = found.group("name") != null;
      tokens.add(
          new Token(
              name ? slots.scoped(found.group()) : found.group(),
              found.start(),
              found.end(),
              number,
              name));
    }
    if (tokens.size() > MAX_TOKENS) {
      throw node.error("the condition has more than the limit of " + MAX_TOKENS + " symbols");
    }
    tokens.add(new Token("", text.length(), text.length(), false, false));
  }

  Condition parse() {
    Condition condition = either();
    if (!peek().text().isEmpty()) {
      throw expected("\"and\", \"or\" or the end");
    }
    return condition;
  }

  /** Reads a value, or a condition as a {@link Term.Truth}. */
  Term parseDefinition() {
    if (isCondition(0, tokens.size() - 1)) {
      return new Term.Truth(parse());
    }
    Term term = sum();
    if (!peek().text().isEmpty()) {
      throw expected("an operator or the end");
    }
    return term;
  }

  /** Stored scenarios may define "if", so that is a function only before a bracket. */
  static boolean isReserved(String name) {
    return (FUNCTIONS.contains(name) && !name.equals("if")) || LOGIC.contains(name);
  }

  /** Tells a condition from arithmetic, by what stands outside the brackets of functions. */
  private boolean isCondition(int from, int to) {
    for (int i = from; i < to; i++) {
      String word = tokens.get(i).text();
      if (Relation.of(word) != null || LOGIC.contains(word)) {
        return true;
      }
      i = FUNCTIONS.contains(word) && tokens.get(i + 1).text().equals("(") ? closing(i + 1) : i;
    }
    return to == from + 1 && slots.isFlag(tokens.get(from).text());
  }

  /** Returns the place of the bracket that closes the one at a place, or of the end. */
  private int closing(int from) {
    int open = 0;
    for (int i = from; i < tokens.size() - 1; i++) {
      open += tokens.get(i).text().equals("(") ? 1 : tokens.get(i).text().equals(")") ? -1 : 0;
      if (open <= 0) {
        return i;
      }
    }
    return tokens.size() - 1;
  }

  private Condition either() {
    Condition condition = both();
    while (take("or")) {
      condition = Junction.or(condition, both());
    }
    return condition;
  }

  private Condition both() {
    Condition condition = clause();
    while (take("and")) {
      condition = Junction.and(condition, clause());
    }
    return condition;
  }

  private Condition clause() {
    descend();
    Condition condition;
    if (take("not")) {
      condition = clause().negated();
    } else if (opensCondition() && take("(")) {
      condition = either();
      close();
    } else if (slots.isFlag(peek().text())
        && AFTER_A_CONDITION.contains(tokens.get(next + 1).text())) {
      String name = tokens.get(next++).text();
      condition = new Flag(name, slots.slotOf(name), true);
    } else {
      condition = comparisons();
    }
    depth--;
    return condition;
  }

  private boolean opensCondition() {
    return peek().text().equals("(") && isCondition(next + 1, closing(next));
  }

  /** A term with its text. */
  private record Side(Term term, String text, Reach reads) {}

  private Condition comparisons() {
    Side left = side();
    Condition chain = null;
    for (Relation relation = relation(); relation != null; relation = relation()) {
      next++;
      Side right = side();
      slots.compared(left.term(), left.reads(), right.term(), right.reads());
      Condition link = compare(left, relation, right);
      chain = chain == null ? link : Junction.and(chain, link);
      left = right;
    }
    if (chain == null) {
      throw expected("a comparison (<, <=, >, >=, == or !=)");
    }
    return chain;
  }

  private @Nullable Relation relation() {
    return Relation.of(peek().text());
  }

  private Condition compare(Side left, Relation relation, Side right) {
    if (!left.term().isConstant()) {
      return new Comparison(left.text(), left.term(), relation, right.term());
    }
    if (right.term().isConstant()) {
      throw node.error(
          quote(left.text() + " " + relation.symbol() + " " + right.text())
              + " uses no signal, so the run cannot change it");
    }
    return new Comparison(right.text(), right.term(), relation.mirrored(), left.term());
  }

  private Side side() {
    int start = peek().start();
    Reach reads = new Reach();
    Term term = slots.reaching(reads, this::sum);
    return new Side(term, text.substring(start, tokens.get(next - 1).end()), reads);
  }

  private Term sum() {
    Term term = product();
    while (true) {
      if (take("+")) {
        term = new Term.Binary(Operator.ADD, term, product());
      } else if (take("-")) {
        term = new Term.Binary(Operator.SUBTRACT, term, product());
      } else {
        return term;
      }
    }
  }

  private Term product() {
    Term term = factor();
    while (true) {
      if (take("*")) {
        term = new Term.Binary(Operator.MULTIPLY, term, factor());
      } else if (take("/")) {
        term = new Term.Binary(Operator.DIVIDE, term, factor());
      } else {
        return term;
      }
    }
  }

  private Term factor() {
    descend();
    Token token = peek();
    Term term;
    if (take("-")) {
      term = new Term.Binary(Operator.SUBTRACT, new Term.Constant(0), factor());
    } else if (take("+")) {
      term = factor();
    } else if (take("(")) {
      term = sum();
      close();
    } else if (token.number()) {
      next++;
      term = constant(token.text());
    } else if (token.name()) {
      next++;
      term = take("(") ? call(token.text()) : new Term.Reading(slots.require(node, token.text()));
    } else {
      throw expected("a number or a signal");
    }
    depth--;
    return term;
  }

  private Term constant(String numeral) {
    double number = Double.parseDouble(numeral);
    if (Double.isInfinite(number)) {
      throw node.error("the number " + quote(numeral) + " is too large");
    }
    return new Term.Constant(number);
  }

  private Term call(String function) {
    if (!FUNCTIONS.contains(function)) {
      throw node.error(Suggestions.unknown("function", function, FUNCTIONS));
    }
    if (function.equals("if")) {
      return choice();
    }
    if (!List.of("abs", "min", "max").contains(function)) {
      return ofTime(function);
    }
    Term term = sum();
    if (function.equals("abs")) {
      term = new Term.Abs(term);
    } else if (take(",")) {
      do {
        term = new Term.Binary(function.equals("min") ? Operator.MIN : Operator.MAX, term, sum());
      } while (take(","));
    } else {
      throw node.error(function + " needs two or more values, with commas between them");
    }
    close();
    return term;
  }

  private Term choice() {
    Term term =
        new Term.Choice(either(), further("the number for true"), further("the number for false"));
    close();
    return term;
  }

  private Term further(String argument) {
    commaBefore(argument);
    return sum();
  }

  private void commaBefore(String argument) {
    if (!take(",")) {
      throw expected("\",\" and then " + argument);
    }
  }

  private Term ofTime(String function) {
    int from = next;
    DoubleFunction<Memory> start;
    if (function.equals("lasted") || function.equals("since")) {
      Condition condition = either();
      start =
          periodS ->
              function.equals("since")
                  ? new Memory.Since(condition)
                  : new Memory.Change(Term.TIME, condition);
    } else {
      Term value = sum();
      commaBefore(function.equals("change") ? "a condition" : "seconds");
      start = function.equals("change") ? change(value) : window(function, value);
    }
    close();
    String call =
        tokens.subList(from, next).stream().map(Token::text).collect(Collectors.joining(" "));
    return new Term.Reading(slots.remember(node, function + "(" + call, start));
  }

  private DoubleFunction<Memory> change(Term value) {
    Condition condition = either();
    return periodS -> new Memory.Change(value, condition);
  }

  private DoubleFunction<Memory> window(String function, Term value) {
    double lengthS = slots.fixed(sum());
    if (!(lengthS > 0 && lengthS <= MAX_WINDOW_S)) {
      throw node.error(
          function + " needs a fixed time above 0, of at most " + (int) MAX_WINDOW_S + " s");
    }
    Window.Kind kind = Window.Kind.valueOf(function.toUpperCase(Locale.ROOT));
    return periodS -> new Window(kind, value, lengthS, periodS);
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      throw node.error("the condition is nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
  }

  private void close() {
    if (!take(")")) {
      throw expected("\")\"");
    }
  }

  private Token peek() {
    return tokens.get(next);
  }

  private boolean take(String symbol) {
    boolean found = peek().text().equals(symbol);
    if (found) {
      next++;
    }
    return found;
  }

  private InputException expected(String what) {
    String found = peek().text();
    if (found.length() == 1 && DASHES.contains(found)) {
      return node.error(
          "the condition %s has a typographic dash (U+%04X) at character %d; did you mean \"-\"?"
              .formatted(quote(text), (int) found.charAt(0), peek().start() + 1));
    }
    String where =
        found.isEmpty()
            ? "at its end"
            : "at character " + (peek().start() + 1) + ", not " + quote(found);
    // Only a comma within a number can have been meant as a point.
    boolean hinted =
        MEANT.containsKey(found)
            && (!found.equals(",") || text.substring(peek().end()).matches("(?s)\\d.*"));
    String hint = hinted ? "; did you mean \"" + MEANT.get(found) + "\"?" : "";
    return node.error("the condition " + quote(text) + " needs " + what + " " + where + hint);
  }
}
