// The public functions as registered GiNaC functions, for ginsh and GiNaC::parser.
#include "expr/message.h"
#include "expr/survey.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree {
namespace {

using GiNaC::ex;
using GiNaC::exvector;
using GiNaC::lst;

struct Registered {
    const char* name;
    const char* parameters;
    std::size_t most_arguments;
    ex (*call)(const ex& f, const ex& vars, formula method);
};

/// GiNaC hashes an object by the address of its type's name, and this library has a private copy of
/// the template lst. A list of that type would equal no other, so one made by GiNaC is refilled.
ex list_of(const exvector& elements) {
    const ex result = ex(0).numer_denom();
    auto& list = const_cast<lst&>(GiNaC::ex_to<lst>(result));
    list.remove_all();
    for (const ex& element : elements)
        list.append(element);
    return result;
}

ex list_as_ex(const ex& f, const ex& vars, formula method) {
    const sqfree_decomposition result = sqfree_list(f, vars, method);
    exvector factors;
    for (const sqfree_factor& factor : result.factors)
        factors.push_back(list_of({factor.base, factor.multiplicity}));
    return list_of({result.unit, list_of(factors)});
}

ex steps_as_ex(const ex& f, const ex& x, formula method) {
    static const GiNaC::symbol r("r"), P("P"), g("g"), h("h"), C_r("C_r"), M_f("M_f");
    const sqfree_step_values steps = sqfree_steps(f, x, method);
    return list_of({r == steps.r, P == steps.P, g == steps.g, h == steps.h, C_r == steps.C_r,
                    M_f == steps.M_f});
}

constexpr Registered functions[] = {
    {"sqfree_gs", "f [, vars [, formula]]", 3, sqfree_gs},
    {"sqfree_list", "f [, vars [, formula]]", 3, list_as_ex},
    {"rootmult_poly", "f [, x [, formula]]", 3, rootmult_poly},
    {"sqfree_part", "f [, vars]", 2,
     [](const ex& f, const ex& vars, formula) { return sqfree_part(f, vars); }},
    {"is_sqfree", "f [, vars]", 2,
     [](const ex& f, const ex& vars, formula) { return ex(is_sqfree(f, vars) ? 1 : 0); }},
    {"sqfree_steps", "f [, x [, formula]]", 3, steps_as_ex},
};

formula formula_of(const Registered& function, const ex& argument) {
    if (GiNaC::is_a<GiNaC::symbol>(argument)) {
        const std::string name = GiNaC::ex_to<GiNaC::symbol>(argument).get_name();
        if (name == "A" || name == "B")
            return name == "A" ? formula::A : formula::B;
    }
    throw std::invalid_argument(std::string(function.name) + "(): " + expr::describe(argument) +
                                " is not a formula; the third argument is the symbol A or B. If "
                                "that symbol has been assigned, write 'A' or 'B' in quotes");
}

bool has_wildcard(const exvector& arguments) {
    return std::any_of(arguments.begin(), arguments.end(), [](const ex& argument) {
        return expr::contains(argument,
                              [](const ex& e) { return GiNaC::is_a<GiNaC::wildcard>(e); });
    });
}

ex evaluate(const Registered& function, const exvector& arguments) {
    // GiNaC sets this before it calls an evaluation function; nested calls overwrite it.
    const unsigned serial = GiNaC::function::current_serial;
    if (arguments.empty() || arguments.size() > function.most_arguments)
        throw std::invalid_argument(
            std::string(function.name) + "(): " + (arguments.empty() ? "too few" : "too many") +
            " arguments (" + std::to_string(arguments.size()) + "); write " + function.name + "(" +
            function.parameters + "), with several variables in braces");
    try {
        return function.call(arguments[0], arguments.size() > 1 ? arguments[1] : lst{},
                             arguments.size() > 2 ? formula_of(function, arguments[2])
                                                  : formula::B);
    } catch (const std::logic_error&) {
        // Every wildcard is refused, so only refused calls pay for the search.
        if (!has_wildcard(arguments))
            throw;
        return GiNaC::function(serial, arguments).hold();
    }
}

template <std::size_t... indices>
bool register_all(std::index_sequence<indices...> /*all*/) {
    // A function registered with no parameters takes any number of arguments.
    (GiNaC::function::register_new(
         GiNaC::function_options(functions[indices].name, 0)
             .eval_func(static_cast<GiNaC::eval_funcp_exvector>([](const exvector& arguments) {
                 return evaluate(functions[indices], arguments);
             }))),
     ...);
    return true;
}

[[maybe_unused]] const bool registered =
    register_all(std::make_index_sequence<std::size(functions)>());

} // namespace

void keep_linked() noexcept {}

} // namespace ginac_sqfree
