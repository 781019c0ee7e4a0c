from math import cos, radians, sin

def reckon(north, east, heading, knots, hours):
    run = knots * hours
    return (north + run * cos(radians(heading)),
            east + run * sin(radians(heading)))
