namespace Billing;

public sealed record Invoice(Guid Id, string Customer, decimal Total, DateTime Due, bool IsPaid);
