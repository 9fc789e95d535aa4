#include "tb/proof/texel_proof.hpp"

#include <mutex>

#include "tb/proof/claims.hpp"
#include "tb/proof/side_by_side.hpp"

namespace texdec::tb {

TexelProof prove_texels(const std::optional<Circuit>& circuit, const PortMap& map,
                        const ProofOptions& options, const Deadline& deadline) {
  const std::vector<unsigned> codes = proof_codes(map);
  TexelProof proof;
  std::mutex mutex;
  Deadline stop(0, &deadline);

  std::vector<std::optional<FormatClaims>> formats(codes.size());
  side_by_side(circuit ? codes.size() : 0, options.threads, [&](std::size_t number) {
    const Unrolled unrolled(circuit.value(), map, codes[number], options.is_crowded, stop);
    if (!stop.has_passed()) formats[number].emplace(unrolled, map, codes[number], stop);
    const std::scoped_lock lock(mutex);
    proof.clocks = std::max(proof.clocks, unrolled.clocks);
  });

  struct Task {
    unsigned code;
    const FormatClaims& format;
    const Claim& claim;
  };
  std::vector<Task> tasks;
  std::set<std::string> left;
  std::vector<Task> long_tasks;
  for (std::size_t number = 0; number < codes.size(); ++number) {
    if (const auto& format = formats[number]; format && format->is_whole()) {
      for (const Claim& claim : format->claims())
        (claim.kind == Claim::Kind::right && claim.fields.palette ? long_tasks : tasks)
            .push_back({codes[number], *format, claim});
    } else {
      for (const std::string& piece : pieces_of(map, codes[number])) left.insert(piece);
    }
  }
  // Those that try millions of values come last, so that they delay no counterexample.
  for (const Task& task : long_tasks) tasks.push_back(task);
  proof.claims = tasks.size();
  std::size_t settled = 0;
  side_by_side(tasks.size(), options.threads, [&](std::size_t number) {
    const auto& [code, format, claim] = tasks[number];
    const Outcome outcome = format.settle(claim, options.rounding, stop);
    const std::scoped_lock lock(mutex);
    if (outcome.settled != Settled::holds) left.insert(claim.pieces.begin(), claim.pieces.end());
    if (outcome.settled == Settled::fails && !proof.counterexample) {
      // If the channel differs from its witness's, either of the two may be the wrong one.
      golden::BlockBits own = 0;
      for (const int bit : claim.fields.bits) own |= golden::BlockBits{1} << bit;
      const golden::BlockBits bits = golden::bits_of(outcome.block);
      const unsigned asked = code == kAnyRefused ? outcome.refused : code;
      for (const golden::BlockBits each :
           {bits, claim.fields.filled((bits & own) | (claim.fields.witness & ~own))}) {
        const CodedBlock block{golden::block_of(each), asked % 256, asked / 256};
        if (!proof.counterexample && options.confirm(block)) proof.counterexample = block;
      }
      if (proof.counterexample) stop.end();
      if (!proof.unconfirmed) proof.unconfirmed = {outcome.block, asked % 256, asked / 256};
    }
    if (options.on_progress && !stop.has_passed()) options.on_progress(++settled, tasks.size());
  });

  if (proof.counterexample) proof.unconfirmed.reset();
  for (const unsigned code : codes) {
    for (const std::string& piece : pieces_of(map, code)) {
      auto& list = left.contains(piece) ? proof.left : proof.proved;
      if (std::ranges::count(list, piece) == 0) list.push_back(piece);
    }
  }
  return proof;
}

}  // namespace texdec::tb
