// ginsh's parser holds about 200 open brackets and operators, and ginsh exits past that. A deeply
// nested operand is therefore handed over in steps:
//     op({step(0, ...), step(1, ... step(0) ...), ... step(1) ...}, 2)
#ifndef GINSH_SQFREE_INPUT_NESTING_H
#define GINSH_SQFREE_INPUT_NESTING_H

#include "input/clean_line.h"

#include <cstddef>
#include <string>
#include <vector>

namespace ginsh_sqfree {

class nesting_flattener {
public:
    /// Deeper brackets fail their statement: GiNaC's recursion would overflow the stack.
    static constexpr std::size_t most_depth = 10'000;

    /// With a number and a value it keeps the value; with the number alone it gives it back, once.
    static constexpr const char* step_function = "_ginsh_sqfree_step";

    /// The text to pass on for the next cleaned line. An operand deep inside brackets is held back
    /// until it ends, and shallow input is unchanged.
    cleaned_line flatten(cleaned_line line);

private:
    struct bracket {
        bool holds_operands;     ///< Square brackets may hold rows, which are not values.
        std::string closed = {}; ///< The operands before the last comma.
        std::string operand = {};
        std::size_t height = 0;        ///< Of the brackets that the operand still has.
        std::size_t closed_height = 0; ///< The same for the earlier operands.
    };

    void take(char character, cleaned_line& out);
    void hold(char character, cleaned_line& out);
    void end_operand(bracket& open);
    std::string release();

    std::size_t passed_depth_ = 0; ///< Open brackets that ginsh has seen.
    std::vector<bracket> held_;    ///< The last of those, then the brackets inside it.
    std::string as_written_;
    std::string steps_;
    std::size_t step_count_ = 0;
    bool is_skipping_ = false; ///< The rest of a statement that has failed.
};

} // namespace ginsh_sqfree

#endif
