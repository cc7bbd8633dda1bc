"""When a drill's trains can be due."""

from datetime import time

from app.layout.timetables.timetable import DAY, Service


def seconds_of(moment: time) -> int:
    return moment.hour * 3600 + moment.minute * 60 + moment.second


def due_after(start: time, service: Service) -> int:
    return ((service.depart if service.arrive is None else service.arrive) - seconds_of(start)) % DAY
