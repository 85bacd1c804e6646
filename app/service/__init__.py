"""The law as a web service. `application` is public: see docs/guides/web-service.md."""

from ruletrace.service.routes import application

__all__ = ["application"]
