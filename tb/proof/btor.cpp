#include "tb/proof/btor.hpp"

#include <algorithm>
#include <sstream>

#include "golden/io/error.hpp"

namespace texdec::tb {
namespace {

Bits inverse(Bits bits) {
  for (Literal& bit : bits) bit ^= 1;
  return bits;
}

Bits resized(Bits bits, std::size_t width, Literal fill = 0) {
  bits.resize(width, fill);
  return bits;
}

class BtorReader {
 public:
  explicit BtorReader(std::vector<std::string> labels) {
    made_.labels = std::move(labels);
    unlabelled_ = add_label("an x, an undriven net or a memory word that has no value");
  }

  GateLevel read(const std::string& text) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
      std::istringstream rest(line.substr(0, line.find(';')));
      std::vector<std::string> words;
      for (std::string word; rest >> word;) words.push_back(word);
      const std::size_t mark = line.find(kLabelPrefix);
      label_ = mark == std::string::npos ? unlabelled_
                                         : std::stoul(line.substr(mark + kLabelPrefix.size()));
      if (words.size() > 2) take(words);
    }
    for (const auto& [number, stored] : states_) {
      const Bits& now = nodes_.at(number);
      for (std::size_t bit = 0; bit < now.size(); ++bit) {
        const bool has_first = !stored.first.empty() && stored.first[bit] < 2;
        if (stored.next.empty()) {
          made_.unknowns.push_back(now[bit]);
          made_.unknown_labels.push_back(stored.label);
        } else {
          made_.registers.push_back(
              {now[bit], stored.next[bit], has_first ? stored.first[bit] : now[bit], stored.label});
        }
      }
    }
    return std::move(made_);
  }

 private:
  std::size_t add_label(const std::string& text) {
    made_.labels.push_back(text);
    return made_.labels.size() - 1;
  }

  void take(const std::vector<std::string>& words) {
    const int number = std::stoi(words[0]);
    const std::string& name = words[1];
    const auto operand = [&](std::size_t at) -> const Bits& {
      return nodes_.at(std::stoi(words.at(at)));
    };
    if (name == "sort") {
      if (words[2] != "bitvec") golden::fail("Yosys left a memory in the design");
      widths_[number] = std::stoul(words.at(3));
      return;
    }
    if (name == "output") {
      made_.outputs[words.at(3)] = operand(2);
      return;
    }
    const std::size_t width = widths_.at(std::stoi(words[2]));
    Bits& value = nodes_[number];
    if (name == "input" && words.size() > 3) {
      made_.inputs[words[3]] = value = graph_.free_bits(width);
    } else if (name == "input") {
      value = unknown(width);
    } else if (name == "state") {
      value = graph_.free_bits(width);
      states_[number] = {{}, {}, label_, words.size() > 3 ? words[3] : "a register"};
    } else if (name == "init" || name == "next") {
      Stored& stored = states_.at(std::stoi(words.at(3)));
      (name == "init" ? stored.first : stored.next) = operand(4);
      // The words of a memory have no label, and take the memory's name.
      if (name == "next")
        stored.label = label_ != unlabelled_
                           ? label_
                           : add_label(stored.symbol.substr(0, stored.symbol.rfind('[')));
    } else if (name == "const") {
      for (auto digit = words.at(3).rbegin(); digit != words[3].rend(); ++digit)
        value.push_back(*digit == '1' ? 1 : 0);
    } else if (name == "zero" || name == "one" || name == "ones") {
      value = resized({name == "zero" ? 0U : 1U}, width, name == "ones" ? 1 : 0);
    } else if (name == "uext" || name == "sext") {
      value = resized(operand(3), width, name == "sext" ? operand(3).back() : 0);
    } else if (name == "slice") {
      value = resized({operand(3).begin() + std::stoi(words.at(5)), operand(3).end()}, width);
    } else if (name == "ite") {
      value = graph_.choose(operand(3)[0], operand(4), operand(5));
    } else if (name == "not" || name == "neg" || name.starts_with("red")) {
      value = unary(name, operand(3));
    } else {
      value = binary(name, operand(3), operand(4));
    }
  }

  Bits unknown(std::size_t width) {
    Bits bits = graph_.free_bits(width);
    made_.unknowns = joined(std::move(made_.unknowns), bits);
    made_.unknown_labels.resize(made_.unknowns.size(), label_);
    return bits;
  }

  Bits negated_if(Literal condition, const Bits& a) {
    return graph_.choose(condition, graph_.sum(inverse(a), {1}), a);
  }

  Bits unary(const std::string& name, const Bits& a) {
    if (name == "not") return inverse(a);
    if (name == "neg") return negated_if(1, a);
    if (name == "redor") return {graph_.any_of(a)};
    if (name == "redand") return {graph_.any_of(inverse(a)) ^ 1};
    Literal parity = 0;
    for (const Literal bit : a) parity = graph_.not_equal(parity, bit);
    return {parity};
  }

  Bits binary(const std::string& name, Bits a, Bits b) {
    if (name == "concat") return joined(b, a);
    if (name == "eq" || name == "neq" || name == "iff")
      return {graph_.not_equal(a, b) ^ (name == "neq" ? 0 : 1)};
    if (name == "add") return graph_.sum(a, b);
    if (name == "sub") return inverse(graph_.sum(inverse(a), b));
    if (name == "mul") return product(a, b);
    if (name == "sll" || name == "srl" || name == "sra")
      return shifted(a, b, name == "sll", name == "sra" ? a.back() : 0);
    const bool is_signed = name[0] == 's';
    const std::string tail = name.substr(1);
    if (tail == "div" || tail == "rem") return divided(a, b, is_signed, tail == "div");
    if (tail == "gt" || tail == "gte" || tail == "lt" || tail == "lte") {
      for (Bits* side : {&a, &b}) side->back() ^= is_signed ? 1 : 0;
      if (tail == "lt" || tail == "gte") std::swap(a, b);
      return {graph_.greater(a, b) ^ (tail.size() == 3 ? 1 : 0)};
    }
    const bool inverts = name == "nand" || name == "nor" || name == "xnor";
    for (std::size_t bit = 0; bit < a.size(); ++bit) {
      if (name == "and" || name == "nand")
        a[bit] = graph_.and_of(a[bit], b[bit]);
      else if (name == "or" || name == "nor")
        a[bit] = graph_.or_of(a[bit], b[bit]);
      else if (name == "xor" || name == "xnor")
        a[bit] = graph_.not_equal(a[bit], b[bit]);
      else
        golden::fail("the prover does not know the operator '{}'", name);
    }
    return inverts ? inverse(a) : a;
  }

  Bits product(Bits a, const Bits& b) {
    Bits total(a.size());
    for (const Literal bit : b) {
      total = graph_.sum(total, graph_.choose(bit, a, Bits(a.size())));
      a = resized(joined({0}, a), a.size());
    }
    return total;
  }

  /// The largest step comes first, so that a table is halved at each.
  Bits shifted(Bits a, const Bits& amount, bool left, Literal fill) {
    if (left) std::ranges::reverse(a);
    for (std::size_t bit = amount.size(); bit-- > 0;) {
      const auto step = static_cast<std::ptrdiff_t>(
          std::min(std::size_t{1} << std::min<std::size_t>(bit, 40), a.size()));
      a = graph_.choose(amount[bit], resized({a.begin() + step, a.end()}, a.size(), fill), a);
    }
    if (left) std::ranges::reverse(a);
    return a;
  }

  Bits divided(const Bits& a, const Bits& b, bool is_signed, bool wants_quotient) {
    const Literal a_sign = is_signed ? a.back() : 0;
    const Literal b_sign = is_signed ? b.back() : 0;
    Bits quotient = negated_if(a_sign, a);
    Bits divisor = negated_if(b_sign, b);
    while (divisor.size() > 1 && divisor.back() == 0) divisor.pop_back();
    Bits rest(divisor.size());
    divisor.push_back(0);
    for (std::size_t bit = a.size(); bit-- > 0;) {
      rest = joined({quotient[bit]}, rest);
      quotient[bit] = graph_.greater(divisor, rest) ^ 1;
      rest = graph_.choose(quotient[bit], inverse(graph_.sum(inverse(rest), divisor)), rest);
      rest.pop_back();
    }
    const Bits result = wants_quotient ? negated_if(graph_.not_equal(a_sign, b_sign), quotient)
                                       : negated_if(a_sign, resized(rest, a.size()));
    const Literal is_defined = graph_.any_of(b);
    return is_defined == 1 ? result : graph_.choose(is_defined, result, unknown(a.size()));
  }

  struct Stored {
    Bits first, next;
    std::size_t label;
    std::string symbol;
  };

  GateLevel made_;
  std::size_t unlabelled_, label_ = 0;  ///< The second is that of the current line.
  Graph& graph_ = made_.graph;
  std::map<int, std::size_t> widths_;
  std::map<int, Bits> nodes_;
  std::map<int, Stored> states_;
};

}  // namespace

GateLevel parse_btor(const std::string& text, std::vector<std::string> labels) {
  return BtorReader(std::move(labels)).read(text);
}

}  // namespace texdec::tb
