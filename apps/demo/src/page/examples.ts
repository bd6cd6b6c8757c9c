// A valid and an invalid example for each scenario.

export const pantry = {
  valid: { name: "pinto beans", category: "Canned", quantity: 3 },
  invalid: { name: "pinto beans", category: "legumes", quantity: -3 },
};

export const fridge = {
  valid: { name: "milk", category: "Dairy", quantity: 2 },
  invalid: { name: "rice", category: "grains", quantity: 26 },
};

export const guest = {
  valid: { name: "SAMPLE GUEST", age: 40, email: "guest@example.com", code: "VIP-7" },
  invalid: { name: "Sample Guest", age: 30, email: "guest@example.org", code: "7" },
};

const user = {
  username: "user_new",
  password: "Correct horse 9",
  confirmPassword: "Correct horse 9",
  email: "new@example.com",
  confirmEmail: "new@example.com",
  phone: "2025550123",
  address: { street: "1 Main St", city: "Springfield", country: "US" },
};

export const registration = {
  valid: user,
  invalid: { ...user, password: "user_new!", phone: "555-0123", address: { ...user.address, country: "CA" } },
};

export const takenName = { valid: user, invalid: { ...user, username: "user_taken" } };

export const order = {
  valid: {
    lines: [
      { product: "tea", quantity: 2, coupon: "WELCOME10" },
      { product: "cups", quantity: 500 },
    ],
  },
  invalid: {
    lines: [
      { product: "tea", quantity: 2, coupon: "WELCOME10" },
      { product: "cups", quantity: 6, coupon: "EXPIRED" },
    ],
  },
};

export const newEmployee = {
  valid: { firstName: "Sample Name", hireDate: "2020-03-01", salary: 52000, email: "name@example.com" },
  invalid: { id: 7, firstName: "No. 7", hireDate: "2999-03-01", salary: 52000 },
};

export const changedEmployee = {
  valid: { id: 1, firstName: "Other Name" },
  invalid: { firstName: "Other Name", salary: 52000, email: "name@example.com" },
};

export const business = {
  valid: {
    code: "BC-1234-XY",
    founded: "1989-06-01",
    lastAudit: `${new Date().getUTCFullYear()}-01-01`,
    start: "2030-01-01",
    end: "2030-12-31",
    role: "OWNER",
    roleValue: 10,
  },
  invalid: {
    code: "BC-12-XY",
    founded: "1990-06-01",
    start: "2030-12-31",
    end: "2030-01-01",
    role: "OWNER",
    rolePosition: 10,
  },
};

export const upload = {
  valid: { title: "Report", file: { name: "report.PDF", type: "application/pdf", content: "%PDF-1.7\n%%EOF\n" } },
  invalid: { title: "Report", file: { name: "report.pdf", type: "application/pdf", content: "just text" } },
};

export const listing = {
  valid: { place: "fridge", query: "page=2&tag=dairy" },
  invalid: { place: "attic", query: "page=two&limit=500" },
};

export const stay = {
  valid: { from: "2030-05-01", to: "2030-05-04", guests: 2 },
  invalid: { from: "2030-05-04", to: "2030-05-01", guests: 9 },
};
