// Assertions about the public functions.
#pragma once

#include "helpers/catch.h"
#include "helpers/parse.h"
#include "helpers/point.h"

#include <ginac-sqfree/sqfree.h>

#include <functional>

namespace sqfree_test {

using GiNaC::ex;
using ginac_sqfree::formula;

inline constexpr formula both_formulas[] = {formula::B, formula::A};

void check_value(const ex& found, const ex& expected);

/// {unit, {{P, k}, ...}}
ex as_list(const ginac_sqfree::sqfree_decomposition& decomposition);

/// For a list {{P, k}, ...}.
ex product_of(const ex& list);
/// That two such lists agree, value for value.
void check_entries(const ex& found, const ex& expected);

/// That sqfree_list gives this list, value for value.
void check_list(const ex& f, const ex& vars, const ex& expected, formula method);

/// The same with both formulas. The list is text, in the form of as_list.
void check_list(const ex& f, const std::string& expected, const std::string& vars = "{}");

/// That the normalised f is its own one factor.
void check_square_free(const ex& f);

/// That the call throws Error, whose message starts with the function and holds all the phrases.
template <class Error>
void check_refusal(std::string_view function, const std::function<void()>& call,
                   const std::vector<std::string>& phrases) {
    try {
        call();
        FAIL_CHECK("nothing was thrown");
    } catch (const Error& error) {
        const std::string message = error.what();
        CAPTURE(message);
        CHECK(message.rfind(std::string(function) + "(): ", 0) == 0);
        CHECK(message.size() < 400);
        for (const std::string& phrase : phrases)
            CHECK_THAT(message, Catch::Matchers::ContainsSubstring(phrase));
    }
}

/// The same for a call written as text, which goes through GiNaC::parser.
template <class Error>
void check_refusal(const std::string& call, const std::vector<std::string>& phrases) {
    CAPTURE(call);
    check_refusal<Error>(
        call.substr(0, call.find('(')), [&] { parse(call); }, phrases);
}

} // namespace sqfree_test
