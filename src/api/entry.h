// What all public functions share: the call's scope, its error messages, and the decomposition.
#pragma once

#include "expr/read/read.h"
#include "expr/write/write.h"
#include "roots/certify.h"
#include "sqfree/decompose_product.h"
#include "support/call.h"

namespace ginac_sqfree {

/// Throws the exception in flight again, as the interface promises it: with the function's name
/// and, for a limit, the input.
[[noreturn]] void rethrow_from(const char* function, const GiNaC::ex& f);

/// Runs the body of the public function of that name.
template <class Body>
auto run_call(const char* function, const GiNaC::ex& f, Body body) {
    Call call(function);
    auto result = [&] {
        try {
            return body();
        } catch (...) {
            rethrow_from(function, f);
        }
    }();
    call.deliver_note();
    return result;
}

/// Leaves a note if the inputs have symbols, but none of the listed variables.
void note_absent_variables(const GiNaC::exvector& inputs, const GiNaC::ex& vars);

/// The same as run_call for a function of f in the caller's variables, with that note.
template <class Body>
auto run_call(const char* function, const GiNaC::ex& f, const GiNaC::ex& vars, Body body) {
    return run_call(function, f, [&] {
        note_absent_variables({f}, vars);
        return body();
    });
}

/// Whether f is a list, a matrix or a relation.
bool is_container(const GiNaC::ex& f);

using EntryFunction = std::function<GiNaC::ex(const GiNaC::ex&)>;

/// Applies the function to f, or to the entries of lists and matrices.
GiNaC::ex map_entries(const GiNaC::ex& f, const EntryFunction& function);

/// The same, and to the sides of relations. That is for a function that keeps values.
GiNaC::ex map_containers(const GiNaC::ex& f, const EntryFunction& function);

/// For an equation, and else f.
GiNaC::ex difference_of_sides(const GiNaC::ex& f);

/// For the functions that return their input's value whatever the relations, and so never refuse.
void note_unused_identities(const expr::Reading& reading);

/// Refuses several main variables. The only one is then the first.
expr::Reading read_in_one_variable(expr::Request request);

/// The same, and refuses f if its variable is no symbol and the caller has not named it.
expr::Reading read_in_named_variable(const GiNaC::ex& f, expr::Request request);

void require_one_variable(const GiNaC::exvector& inputs, const expr::Generators& generators);

/// Refuses the first pole among factors that have been cancelled. The advice ends the message.
void refuse_poles(const expr::Reading& reading, const poly::Factors& factors,
                  const std::string& advice = "");

/// A product in the reading's ring, decomposed in its main variables. It is not yet certified.
poly::Decomposition decomposed(const expr::Reading& reading, const poly::Product& f,
                               formula method = formula::B,
                               sqfree::Purpose purpose = sqfree::Purpose::pieces);

using expr::main_variable;

/// A reading, decomposed, certified and ready to be written.
struct Decomposed : poly::Decomposition {
    Decomposed(const expr::Reading& reading, formula method,
               sqfree::Purpose purpose = sqfree::Purpose::list);

    expr::Writer writer;
};

} // namespace ginac_sqfree
