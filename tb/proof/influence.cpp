#include "tb/proof/influence.hpp"

#include "tb/proof/solvers.hpp"
#include "tb/proof/unroll.hpp"

namespace texdec::tb {
namespace {

using Substitution = std::map<Literal, Literal>;

Bits answer_of(const Unrolled& unrolled) {
  Bits answer{unrolled.wrong_flags};
  for (const auto& texel : unrolled.texels) {
    for (const Bits& channel : texel) answer = joined(std::move(answer), channel);
  }
  return answer;
}

Bits substituted(Graph& graph, const Bits& roots, const Substitution& values) {
  return graph.adopt(graph, roots, [&](Literal bit) {
    const auto found = values.find(bit);
    return found == values.end() ? bit : found->second;
  });
}

}  // namespace

std::vector<std::string> undefined_influences(const Circuit& circuit, const PortMap& map,
                                              const CodedBlock& block, bool any_block,
                                              const Deadline& deadline) {
  if (!map.decodes(block.code) && !map.interface.is_core) return {};
  Unrolled unrolled(circuit, map, block.code, false, deadline);
  Graph& graph = unrolled.graph;
  Substitution fixed;
  for (std::size_t bit = 0; !any_block && bit < unrolled.block.size(); ++bit)
    fixed[unrolled.block[bit]] = block.bytes[bit / 8] >> bit % 8 & 1U;
  const Bits answer = substituted(graph, answer_of(unrolled), fixed);

  const Bits support = graph.support(answer);
  const std::set<Literal> reaching(support.begin(), support.end());
  std::map<std::string, Substitution> changes;
  for (const Bits& unknown : unrolled.unknowns) {
    for (std::size_t bit = 0; bit < unknown.size(); ++bit) {
      if (reaching.contains(unknown[bit]))
        changes[circuit.unknown_label(bit)][unknown[bit]] = graph.free_bit();
    }
  }
  for (std::size_t bit = 0; bit < circuit.registers(); ++bit) {
    if (const Literal first = unrolled.first_state[bit]; reaching.contains(first))
      changes["the power-up value of " + circuit.register_name(bit)][first] = graph.free_bit();
  }
  std::vector<std::string> found;
  for (const auto& [label, change] : changes) {
    if (deadline.has_passed()) break;
    const Literal differs = graph.not_equal(answer, substituted(graph, answer, change));
    if (never_true(graph, differs, deadline).settled == Settled::fails) found.push_back(label);
  }
  return found;
}

std::set<std::string> needed_initial_values(const Circuit& circuit, const PortMap& map,
                                            unsigned clocks, const Deadline& deadline) {
  std::set<std::string> all = circuit.initialised_registers();
  std::set<std::string> needed;
  if (all.empty()) return needed;
  const Circuit uninitialised = circuit.with_initial_values({});
  for (const unsigned code : proof_codes(map)) {
    Unrolled unrolled(uninitialised, map, code, false, deadline, clocks);
    if (deadline.has_passed()) return all;
    Graph& graph = unrolled.graph;
    const Bits general = answer_of(unrolled);
    const Bits first = circuit.first_state(graph);
    const auto answer_with = [&](const std::set<std::string>& kept) {
      Substitution values;
      for (std::size_t bit = 0; bit < first.size(); ++bit) {
        if (first[bit] < 2 && kept.contains(circuit.register_name(bit)))
          values[unrolled.first_state[bit]] = first[bit];
      }
      return substituted(graph, general, values);
    };
    const Bits proved = answer_with(all);
    const auto suffice = [&](const std::set<std::string>& kept) {
      return !deadline.has_passed() &&
             never_true(graph, graph.not_equal(proved, answer_with(kept)), deadline).settled ==
                 Settled::holds;
    };
    if (suffice(needed)) continue;
    // Values are given up one after another, since two registers may stand in for each other.
    std::set<std::string> kept = all;
    for (const std::string& name : all) {
      if (needed.contains(name)) continue;
      kept.erase(name);
      if (!suffice(kept)) kept.insert(name);
    }
    needed = kept;
  }
  return needed;
}

}  // namespace texdec::tb
