const EARTH_RADIUS_KM = 6371.0088;

export interface Coordinates {
	lat: number;
	lon: number;
}

/** A place on a sphere of radius 1. In this form, a distance takes one trigonometric call. */
export interface SpherePoint {
	x: number;
	y: number;
	z: number;
}

/** A missing place gives a point whose every distance is NaN. */
export function pointOf(place: Coordinates | undefined): SpherePoint {
	const [lat, lon] = [place?.lat ?? NaN, place?.lon ?? NaN].map(
		(degrees) => (degrees * Math.PI) / 180,
	);
	return { x: Math.cos(lat) * Math.cos(lon), y: Math.cos(lat) * Math.sin(lon), z: Math.sin(lat) };
}

export function kilometresBetween(a: SpherePoint, b: SpherePoint): number {
	const chord = Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
	return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / 2));
}
