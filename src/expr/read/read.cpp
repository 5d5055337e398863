#include "expr/read/read.h"

#include "expr/generators/doubts.h"
#include "expr/read/attempt.h"

namespace ginac_sqfree::expr {

Reading read(const Request& request) {
    for (Plan plan;;) {
        Reading reading;
        if (const std::optional<Obstacle> obstacle = attempt(request, plan, reading)) {
            plan = next_plan(request, std::move(plan), *obstacle);
            continue;
        }
        if (!reading.generators.meanings.empty() && request.stand_ins != StandIns::nowhere)
            reading.is_doubtful = doubtful_generators(reading);
        return reading;
    }
}

} // namespace ginac_sqfree::expr
