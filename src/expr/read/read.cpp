#include "expr/read/read.h"

#include "expr/decimals.h"
#include "expr/generators/doubts.h"
#include "expr/message.h"
#include "expr/read/attempt.h"

namespace ginac_sqfree::expr {

Reading read(const Request& request) try {
    for (Plan plan;;) {
        Reading reading;
        if (const std::optional<Obstacle> obstacle = attempt(request, plan, reading)) {
            plan = next_plan(request, std::move(plan), *obstacle);
            continue;
        }
        if (!reading.generators.meanings.empty() && request.stand_ins != StandIns::nowhere)
            reading.is_doubtful = doubtful_generators(reading);
        reading.inputs = request.inputs;
        return reading;
    }
} catch (const FloatFound&) {
    Request exact = request;
    for (GiNaC::exvector* all : {&exact.inputs, &exact.adjoined})
        for (GiNaC::ex& each : *all)
            each = with_exact_decimals(each, Rounded::refused);
    exact.variables = with_exact_decimals(exact.variables, Rounded::refused);
    return read(exact);
}

} // namespace ginac_sqfree::expr
