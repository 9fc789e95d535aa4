#include <sstream>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "tb/process/process.hpp"
#include "tb/proof/solvers.hpp"

namespace texdec::tb {
namespace {

/// `holds` and `fails` are what ABC says in each case, and the first may contain the second.
Answer ask_abc(const Graph& graph, Literal wrong, const std::vector<Latch>& latches,
               const std::string& script, const char* holds, const char* fails,
               const Deadline& deadline) {
  Bits roots{wrong};
  std::set<Literal> stored;
  for (const Latch& latch : latches) {
    roots.push_back(latch.next);
    stored.insert(latch.now);
  }
  Bits inputs = graph.support(roots);
  std::erase_if(inputs, [&](Literal bit) { return stored.contains(bit); });
  const ScratchFolder folder;
  golden::write_file(folder / "claim.aig", graph.aiger(inputs, wrong, latches));
  const std::string abc =
      require_program({"yosys-abc", "berkeley-abc"}, "install Yosys (Debian: apt install yosys)");
  const Finished finished =
      run({{abc, "-s", "-c", "read claim.aig; " + script + "; write_cex -a trace.txt"},
           folder.path(),
           0,
           [&] { return deadline.has_passed(); }});
  if (finished.timed_out || !finished.ok()) return {Settled::undecided};
  if (finished.out.find(holds) != std::string::npos) return {Settled::holds};
  if (finished.out.find(fails) == std::string::npos || !fs::exists(folder / "trace.txt"))
    return {Settled::undecided};

  Answer answer{Settled::fails};
  std::istringstream lines(golden::read_text(folder / "trace.txt"));
  std::string line;
  std::getline(lines, line);  // The latches, even if there are none.
  while (std::getline(lines, line)) {
    std::set<Literal>& set = answer.trace.emplace_back();
    for (std::size_t at = 0; at < std::min(inputs.size(), line.size()); ++at) {
      if (line[at] == '1') set.insert(inputs[at]);
    }
  }
  return answer;
}

}  // namespace

Answer never_true(const Graph& graph, Literal wrong, const Deadline& deadline) {
  if (wrong == 0) return {Settled::holds};
  if (const std::uint64_t samples = graph.samples(wrong); samples != 0) {
    Answer answer{Settled::fails, {{}}};
    for (const Literal bit : graph.support({wrong})) {
      if ((graph.samples(bit) & samples & -samples) != 0) answer.trace[0].insert(bit);
    }
    return answer;
  }
  for (const char* script : {"iprove", "dc2; dsat"}) {
    Answer answer = ask_abc(graph, wrong, {}, script, "UNSATISFIABLE", "SATISFIABLE", deadline);
    if (answer.settled != Settled::undecided || deadline.has_passed()) return answer;
  }
  return {Settled::undecided};
}

Answer never_reached(const Graph& graph, Literal wrong, const std::vector<Latch>& latches,
                     const Deadline& deadline) {
  if (wrong == 0) return {Settled::holds};
  // pdr refuses a circuit that the first steps have left with no latch.
  Answer answer = ask_abc(graph, wrong, latches, "scleanup; lcorr; scorr; dc2; pdr",
                          "Property proved", "was asserted", deadline);
  if (answer.settled == Settled::undecided && !deadline.has_passed())
    answer = ask_abc(graph, wrong, latches, "pdr", "Property proved", "was asserted", deadline);
  return answer;
}

}  // namespace texdec::tb
