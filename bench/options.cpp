#include "options.h"

#include <sstream>
#include <stdexcept>

namespace bench {

const char* const usage = R"(Usage: scripts/bench [OPTION...] [WORKLOAD or GROUP...]
Times ginac-sqfree beside sqrfree, FLINT and NTL on one thread, and checks every answer.
Tables go to stdout as Markdown, progress to stderr. With no name, everything runs.
Names may be patterns, such as 'mixed-*'.

  --list            show the groups and their workloads
  --seed N          the seed of the inputs (default 1)
  --budget SECONDS  how long to repeat each call (default 0.5)
  --limit SECONDS   the time limit of GiNaC's functions and formula A in the plot (default 10)
  --skip-sqrfree    leave GiNaC's functions out
  --kernel NAME     baseline, avx2 or avx512 (default: the fastest that the processor has)
  --plot FILE       where the group "plot" writes its SVG, and "real" one beside it
  --inputs FILE     take the workloads from lines of the form name<TAB>expression; may be repeated
  --loop SECONDS    only repeat our call on each workload, in this process, for a profiler
)";

namespace {

template <class Number>
Number parse_number(const std::string& option, const std::string& text) {
    std::istringstream stream(text);
    Number value{};
    if (!(stream >> value) || !stream.eof() || text.find('-') == 0)
        throw std::invalid_argument(option + " needs a non-negative number, not '" + text + "'");
    return value;
}

double parse_seconds(const std::string& option, const std::string& text) {
    const auto seconds = parse_number<double>(option, text);
    if (seconds == 0 || seconds > 1e6)
        throw std::invalid_argument(option +
                                    " needs more than 0 and at most 1000000 seconds, not " + text);
    return seconds;
}

} // namespace

options parse_options(const std::vector<std::string>& arguments) {
    options chosen;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const std::string& argument = arguments[i];
        const auto value = [&] {
            if (++i == arguments.size())
                throw std::invalid_argument(argument + " needs a value");
            return arguments[i];
        };
        if (argument == "--seed")
            chosen.seed = parse_number<std::uint64_t>(argument, value());
        else if (argument == "--budget")
            chosen.budget = parse_seconds(argument, value());
        else if (argument == "--limit")
            chosen.limit = parse_seconds(argument, value());
        else if (argument == "--loop")
            chosen.loop_seconds = parse_seconds(argument, value());
        else if (argument == "--kernel")
            chosen.kernel = value();
        else if (argument == "--inputs")
            chosen.input_paths.push_back(value());
        else if (argument == "--plot")
            chosen.plot_path = value();
        else if (argument == "--skip-sqrfree")
            chosen.skip_sqrfree = true;
        else if (argument == "--list")
            chosen.list = true;
        else if (argument == "--help" || argument == "-h")
            chosen.help = true;
        else if (argument.find('-') == 0)
            throw std::invalid_argument("unknown option " + argument + "; --help lists them");
        else
            chosen.patterns.push_back(argument);
    }
    return chosen;
}

} // namespace bench
