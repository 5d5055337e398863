#include "module/session.h"

#include "compare/register_compare.h"
#include "explain/register_explain.h"
#include "handoff.h"
#include "module/kept_values.h"
#include "watched_call.h"

#include <ginac-sqfree/sqfree.h>

#include <cstdio>
#include <iostream>
#include <utility>

namespace ginsh_sqfree {
namespace {

/// Not through std::cerr, where it would count as an error.
void show_note(const std::string& note) {
    static_cast<void>(
        std::fputs((std::string(message_prefix) + "note: " + note + '\n').c_str(), stderr));
}

} // namespace

session::session(std::vector<std::string> script_paths)
    : feed_(std::move(script_paths)),
      monitor_([this](const auto& progress) { return calls_.report(progress); }),
      notes_(show_note) {
    ginac_sqfree::keep_linked();
    watched_call::watcher() = [this](const auto& progress) { return calls_.report(progress); };
    register_sqfree_compare();
    register_sqfree_explain();
    register_kept_values();
}

bool session::finish_with_failure() {
    if (feed_.errors().saw_parser_overflow())
        std::cerr << message_prefix
                  << "ginsh stopped at an expression that is nested too deeply for its parser; "
                     "build it in steps, as in f = f*x+1:\n";
    if (!std::cout.flush())
        std::cerr << message_prefix << "cannot write the results to standard output\n";
    return feed_.errors().saw_error() && !feed_.reached_prompt();
}

} // namespace ginsh_sqfree
