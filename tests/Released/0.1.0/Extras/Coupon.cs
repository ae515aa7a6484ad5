namespace Extras;

public class Coupon
{
    public string Code() => "real";
}
