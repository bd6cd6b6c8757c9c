// Without `validatorUrl: null`, Swagger UI may show a badge from swagger.io.
window.SwaggerUIBundle({ url: "/openapi.json", dom_id: "#docs", validatorUrl: null });
