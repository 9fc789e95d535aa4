// Each function declares a subcommand's arguments, and returns what runs it.
#pragma once

#include <memory>

#include "sim/cli/arguments.hpp"

namespace texdec::sim {

Action verify_command(Arguments& arguments);
Action map_command(Arguments& arguments);
Action prove_command(Arguments& arguments);
Action sample_command(Arguments& arguments);
Action render_command(Arguments& arguments);
Action decode_command(Arguments& arguments);
Action encode_command(Arguments& arguments);
Action gen_command(Arguments& arguments);
Action info_command(Arguments& arguments);
Action explain_command(Arguments& arguments);
Action synth_command(Arguments& arguments);
Action vectors_command(Arguments& arguments);
Action merge_command(Arguments& arguments);
Action probe_command(Arguments& arguments);
Action identify_command(Arguments& arguments);

/// For a struct with declare(Arguments&) and run().
template <class Command>
Action make_action(Arguments& arguments) {
  const auto command = std::make_shared<Command>();
  command->declare(arguments);
  return [command] { return command->run(); };
}

}  // namespace texdec::sim
